import { flushSync, mount } from 'svelte';
import App from './App.svelte';
import { mountPoint } from './work.js';

mount(App, { target: mountPoint() });
flushSync();
