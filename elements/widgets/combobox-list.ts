import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import { type Choice, html, liveCopy, nothing, type Theme } from '../widget.ts';
import { glyph } from './glyphs.ts';
import { rowHeightOf } from './rows.ts';

export const MAX_ROWS = 8;

export interface ListView {
  readonly matches: readonly Choice[];
  /** An index of `matches`. */
  readonly active: number;
  readonly chosen: Element | undefined;
  readonly scrollTop: number;
  readonly name: string;
  readonly theme: Theme;
  pointed(index: number): void;
  clicked(index: number): void;
}

/** A combobox's list. Only the rows in view are rendered, and the active one, which the field refers to. */
export function renderList(view: ListView): unknown {
  const { matches, active, theme } = view;
  const height = rowHeightOf(theme);
  const first = Math.max(
    0,
    Math.min(Math.floor(view.scrollTop / height), matches.length - MAX_ROWS) - 2,
  );
  const inView = matches.slice(first, first + MAX_ROWS + 5).map((_, i) => first + i);
  const indexes = [...new Set(active < 0 ? inView : [...inView, active])].sort((a, b) => a - b);
  const renderRow = (index: number, i: number): unknown => {
    const { label, disabled, element, group, icons } = matches[index];
    const ink = index === active ? theme.onAccent : theme.text;
    const skipped = index - (indexes[i - 1] ?? -1) - 1;
    return html`<nc-row
      id="option-${index}"
      role="option"
      aria-selected=${index === active}
      aria-disabled=${disabled || nothing}
      aria-posinset=${index + 1}
      aria-setsize=${matches.length}
      align="center"
      gap=${theme.controlGap}
      height=${height}
      shrink="0"
      margin="${skipped * height} 0 0"
      padding="0 ${Math.max(0, theme.controlPadding - 4)}"
      corner-radius=${Math.max(0, theme.radius - 2)}
      background=${index === active ? theme.accent : '#0000'}
      opacity=${disabled ? 0.45 : 1}
      @pointermove=${() => view.pointed(index)}
      @click=${() => view.clicked(index)}
    >
      ${
        icons.length
          ? html`<nc-stack
              aria-hidden="true"
              width="1.25em"
              shrink="0"
              align="center"
              justify="center"
              .style=${index === active ? `--nc-accent:${ink};--nc-text:${ink}` : ''}
              >${guard([icons], () => icons.map((icon) => liveCopy(icon)))}</nc-stack
            >`
          : nothing
      }
      <nc-text grow="1" basis="0" ellipsis fill=${ink}>${label}</nc-text>
      ${group ? html`<nc-text font-size="0.8125em" fill=${index === active ? ink : theme.muted}>${group.getAttribute('label')}</nc-text>` : nothing}
      ${element === view.chosen ? glyph('tick', ink) : nothing}
    </nc-row>`;
  };
  return html`<nc-column
    id="list"
    role="listbox"
    aria-label=${view.name || nothing}
    height=${matches.length * height}
    shrink="0"
    cursor="pointer"
    >${repeat(indexes, (index) => index, renderRow)}</nc-column
  >`;
}
