import 'nc-elements';
import { createApp } from 'vue';
import SceneApp from './SceneApp.vue';

createApp(SceneApp).mount('#app');
