import { render } from 'preact';
import { loadSite, messagesOf } from './api.js';
import { App } from './app.js';
import { Messages } from './result/messages.js';

loadSite().then(
  (site) => render(<App site={site} />, document.body),
  (error: unknown) => render(<Messages messages={messagesOf(error)} />, document.body),
);
