import '@angular/compiler';
import { Component, Directive } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { mountPoint, work } from './work.js';

const guard = (event) => work('guard', event);

class Ripple {
  ripple() {
    work('ripple');
  }
}
Directive({ selector: '[ripple]', host: { '(click)': 'ripple()' } })(Ripple);

class App {
  track(event) {
    return work('track', event);
  }
  save(event) {
    return work('save', event);
  }
  choose() {
    work('choose');
  }
  submit() {
    work('submit');
  }
  dismiss() {
    work('dismiss');
  }
}
Component({
  selector: 'main',
  imports: [Ripple],
  template: `<div (click)="track($event)"><button id="save" (click)="save($event)">Save</button>
      @for (item of [1]; track item) { <button id="other" ripple (click)="choose(item)">Choose</button> }
    </div>
    <input (keydown.escape)="dismiss()" (keydown.enter)="submit()">`,
})(App);

mountPoint().addEventListener('click', guard, true);
window.ready = bootstrapApplication(App).then(() => {});
