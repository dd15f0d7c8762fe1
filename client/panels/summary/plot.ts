// The parts of Observable Plot that the charts use. Import it lazily, through `Chart`.
export { areaY, dot, line, plot, rect, ruleX } from '@observablehq/plot';
