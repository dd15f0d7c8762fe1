// How many bytes each message would take on the air. The paper gives no formats: these are ours.
import type { Body, Operation } from '../../../chord/messages.ts';
import type { OverlayMessage } from '../../overlay/calls.ts';

/** Two addresses, the ring, the kind and a sequence number. */
export const HEADER_BYTES = 16;
/** A node's id follows from its MAC address, so that is all that a list needs. */
const NODE_BYTES = 6;
/** A question, or a record with a reading. */
const RECORD_BYTES = 16;

export function bytesOf(message: OverlayMessage): number {
  return HEADER_BYTES + contentBytesOf(message);
}

/** The longest of a ring's usual messages: a node's predecessor and successors. */
export function profileBytes(successors: number): number {
  return HEADER_BYTES + Math.max(RECORD_BYTES, NODE_BYTES * (1 + successors));
}

function contentBytesOf(message: OverlayMessage): number {
  if ('body' in message) return bodyBytesOf(message.body);
  if ('call' in message) return RECORD_BYTES + valueBytesOf(message.call.operation);
  if ('reply' in message) return RECORD_BYTES;

  const { note } = message;
  if (note.kind !== 'signal' || note.signal.kind !== 'ballot') return 0;
  return NODE_BYTES * (note.signal.candidates.length + note.signal.absent.length);
}

function bodyBytesOf(body: Body): number {
  switch (body.kind) {
    case 'watch':
    case 'unwatch':
    case 'ping':
    case 'recheck':
      return 0;
    case 'profile':
    case 'leave':
      return NODE_BYTES * (1 + body.profile.successors.length);
    case 'found':
      return NODE_BYTES * body.peers.length;
    case 'notify':
      return NODE_BYTES * body.storers.length;
    default:
      return RECORD_BYTES;
  }
}

function valueBytesOf(operation: Operation): number {
  return operation.kind === 'write' ? Buffer.byteLength(operation.value ?? '') : 0;
}
