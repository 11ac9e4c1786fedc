import { register } from '../base/register.ts';
import '../core/define.ts';
import { NcButton } from './button.ts';

export * from './index.ts';

register({ 'nc-button': NcButton });

declare global {
  interface HTMLElementTagNameMap {
    'nc-button': NcButton;
  }
}
