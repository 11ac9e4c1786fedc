import 'nc-elements';
import { Component, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';
import { CARDS, wedge } from '../scene';
import { Editor } from './editor';

@Component({
  selector: 'app-root',
  imports: [Editor, FormsModule],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  templateUrl: './app.component.html',
})
class App {
  readonly cards = signal(CARDS);
  readonly name = signal('Ada');
  readonly starred = signal(false);
  readonly size = signal(40);
  readonly heard = signal('mounted');
  readonly editing = signal(false);
  readonly wedge = wedge;

  state(): string {
    return JSON.stringify({ name: this.name(), starred: this.starred(), size: this.size() });
  }

  fillIn(): void {
    this.name.set('Grace');
    this.starred.set(true);
    this.size.set(20);
  }
}

void bootstrapApplication(App);
