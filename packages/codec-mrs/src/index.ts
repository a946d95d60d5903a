export { whyNoReading } from "./faults/explain.js";
export { mrsJson, mrsProlog, mrsSimple, mrsXml, type MrsOptionSpecs } from "./input-codecs.js";
export type {
  Argument,
  HandleConstraint,
  IndividualConstraint,
  Link,
  Mrs,
  Predication,
  Property,
} from "./model.js";
export { mrsOf, predicationsOf } from "./origin.js";
export { formula, mrsFormula } from "./output/formula.js";
export { mrsScoped } from "./output/scoped.js";
