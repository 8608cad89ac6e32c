// `filterform/testing`: holds a source to the naive evaluator, in any test runner.
export { checkSource, type CheckOptions, type CheckReport } from './check/check-source';
export { createSample, type Sample, type SampleFeature, type SampleOptions } from './check/sample';
