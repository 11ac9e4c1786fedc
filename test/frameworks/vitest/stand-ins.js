import 'nc-elements/testing';
