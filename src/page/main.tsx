import { render } from 'preact';
import { loadServerInfo, messagesOf } from './api/client.js';
import { App } from './app.js';
import { Messages } from './components/messages.js';

loadServerInfo().then(
  (server) => render(<App server={server} />, document.body),
  (error: unknown) => render(<Messages messages={messagesOf(error)} />, document.body),
);
