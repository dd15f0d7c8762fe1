import '@fontsource-variable/inter';
import './styles/base.css';
import './styles/layout.css';
import './styles/parts.css';
import './styles/controls.css';
import { render } from 'preact';
import { io } from 'socket.io-client';
import { PALETTE } from './palette.ts';
import { App } from './panels/shell/app.tsx';
import { SignIn } from './panels/shell/sign-in.tsx';
import { Navigation } from './state/navigation.ts';
import { needsSignIn } from './state/session.ts';

for (const [name, colour] of Object.entries(PALETTE)) {
  document.documentElement.style.setProperty(`--${name}`, colour);
}

function openConsole(): void {
  const socket = io({ transports: ['websocket', 'polling'], tryAllTransports: true });
  const { connection, view } = new Navigation(socket);
  render(<App connection={connection} view={view} />, document.body);

  // The server may have come back with another token.
  socket.on('connect_error', async () => {
    if (!(await needsSignIn())) return;
    socket.close();
    render(<SignIn />, document.body);
  });
}

void needsSignIn().then((isNeeded) => {
  if (isNeeded) render(<SignIn />, document.body);
  else openConsole();
});
