// `import ... from 'skychord/stream'`. It needs nothing of Node, so a page may import it too.
export { decodeFrame, type Frame } from '../api/stream/frame-codec.ts';
export type {
  Answer,
  DescribeRequest,
  Events,
  NearbyEntries,
  NearbyRequest,
  Problem,
  RunDescription,
  Segment,
  ServerEvents,
  ViewerEvents,
  WatchRequest,
} from '../api/stream/protocol.ts';
