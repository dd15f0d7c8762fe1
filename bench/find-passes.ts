// What a run of the twin asks for: a day of passes over 100 sites, in full and all held at once.
import { findPasses } from '../server/coverage/passes.ts';
import { MASK_DEG, spreadSites, Workload } from './workload.ts';

const workload = new Workload(process.argv[2]);
const sites = spreadSites(100).map((site) => ({ ...site, maskDeg: MASK_DEG }));

await findPasses(workload.sets, sites, workload.span(1));
