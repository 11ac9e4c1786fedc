import { Component, computed, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core';
import type { ConnectDetail } from 'nc-elements';
import { CITIES, type Edge, edgeOf, NODES, STROKE } from '../scene';

@Component({
  selector: 'app-editor',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  templateUrl: './editor.component.html',
})
export class Editor {
  readonly nodes = NODES;
  readonly cities = CITIES;
  readonly stroke = STROKE;
  readonly edges = signal<Edge[]>([]);
  readonly cleared = signal(false);
  readonly city = signal('');
  readonly picked = signal('');
  readonly more = signal(false);
  readonly blue = signal(false);
  readonly color = computed(() => (this.blue() ? 'blue' : 'red'));

  state(): string {
    const [city, picked, more] = [this.city(), this.picked(), this.more()];
    return JSON.stringify({ edges: this.edges().length, city, picked, more });
  }

  connect(event: CustomEvent<ConnectDetail>): void {
    event.preventDefault();
    this.edges.update((edges) => [...edges, edgeOf(event.detail)]);
  }

  clear(): void {
    this.edges.set([]);
    this.cleared.set(true);
  }
}
