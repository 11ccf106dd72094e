import { render } from 'preact';
import { loadServerInfo, messagesOf } from './api/client.js';
import { App } from './app.js';
import { Messages } from './components/messages.js';
import { firstState } from './problem/store.js';

try {
  const server = await loadServerInfo();
  render(<App server={server} first={await firstState(server.services)} />, document.body);
} catch (error) {
  render(<Messages messages={messagesOf(error)} />, document.body);
}
