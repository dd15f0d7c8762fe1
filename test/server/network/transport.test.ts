import { expect, test } from 'vitest';
import { Simulator } from '../../../server/network/simulator.ts';
import { Transport } from '../../../server/network/transport.ts';

/** Sends one message from A to B over a 10 ms link that loses the transmissions marked true. */
function exchange({ losses = [], receiverUp = true }) {
  const simulator = new Simulator(0);
  const medium = { path: () => ({ delayMs: 10, via: () => [] }), loses: () => !!losses.shift() };
  const transport = new Transport(simulator, medium, 500);
  const events = [];
  const [sender, receiver] = ['A', 'B'].map((address) => ({
    address,
    receive: () => events.push(`received at ${simulator.nowMs}`),
    undelivered: () => events.push(`given up at ${simulator.nowMs}`),
  }));
  transport.attach(sender);
  if (receiverUp) transport.attach(receiver);

  const account = { messages: 0, keysMoved: 0 };
  transport.charge(account, () => transport.send(sender, 'B', 'hello', null));
  simulator.runUntil(60_000);
  return { events, messages: account.messages };
}

test('a message and its acknowledgement both count', () => {
  expect(exchange({})).toEqual({ events: ['received at 10'], messages: 2 });
});

test('a lost message is sent again after the time-out', () => {
  expect(exchange({ losses: [true] })).toEqual({ events: ['received at 510'], messages: 3 });
});

test('a lost acknowledgement causes a repeat, which the receiver drops', () => {
  expect(exchange({ losses: [false, true] })).toEqual({ events: ['received at 10'], messages: 4 });
});

test('a dead receiver is learned of only after four time-outs', () => {
  expect(exchange({ receiverUp: false })).toEqual({ events: ['given up at 2000'], messages: 4 });
});

test.each([
  [10_000, 3 * 4 * 500],
  [70_000, 4 * 500],
])('at %i ms, one whose first message took three attempts waits %i ms', (sentMs, waitMs) => {
  const simulator = new Simulator(0);
  const losses = [true, true];
  const medium = { path: () => ({ delayMs: 10, via: () => [] }), loses: () => !!losses.shift() };
  const transport = new Transport(simulator, medium, 500);
  const givenUpMs = [];
  const [sender, receiver] = ['A', 'B'].map((address) => ({
    address,
    receive: () => {},
    undelivered: () => givenUpMs.push(simulator.nowMs),
  }));
  transport.attach(sender);
  transport.attach(receiver);

  transport.send(sender, 'B', 'hello', null);
  simulator.at(sentMs, () => transport.send(sender, 'dead', 'hello', null));
  simulator.runUntil(200_000);
  expect(givenUpMs).toEqual([sentMs + waitMs]);
});

test('events run in time order, and in the order of scheduling within one time', () => {
  const simulator = new Simulator(0);
  const order = [];
  for (let n = 0; n < 30; n++) simulator.at(n % 3, () => order.push(n));
  simulator.runUntil(3);
  expect(order).toEqual(Array.from(Array(30).keys()).sort((a, b) => (a % 3) - (b % 3)));
  expect(() => simulator.at(2, () => {})).toThrow(/before/);
});
