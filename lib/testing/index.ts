import '../core/classes';

export { type ResourceCounts, resourceCounts } from '../core/diagnostics';
