import './theme/tokens.css';
import './theme/base.css';
import { mount } from 'svelte';
import { messageOf } from '../src-core/input-error';
import App from './App.svelte';
import { start } from './shell/start';

const target = document.getElementById('app') ?? document.body;

start().then(
  () => mount(App, { target }),
  (error: unknown) => {
    const message = Object.assign(document.createElement('p'), { className: 'no-start', role: 'alert' });
    message.textContent = `Nestwright could not start. ${messageOf(error)}`;
    target.append(message);
  },
);
