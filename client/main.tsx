import '@fontsource-variable/inter';
import './styles/base.css';
import './styles/layout.css';
import './styles/parts.css';
import './styles/controls.css';
import { render } from 'preact';
import { io } from 'socket.io-client';
import { PALETTE } from './palette.ts';
import { App } from './panels/shell/app.tsx';
import { Navigation } from './state/navigation.ts';

for (const [name, colour] of Object.entries(PALETTE)) {
  document.documentElement.style.setProperty(`--${name}`, colour);
}

const socket = io({ transports: ['websocket', 'polling'], tryAllTransports: true });
const { connection, view } = new Navigation(socket);

render(<App connection={connection} view={view} />, document.body);
