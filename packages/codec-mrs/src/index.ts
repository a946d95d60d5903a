export {
  mrsOf,
  predicationsOf,
  whyNoReading,
  type Argument,
  type HandleConstraint,
  type IndividualConstraint,
  type Link,
  type Mrs,
  type MrsOptionSpecs,
  type Predication,
  type Property,
} from "@utool/mrs";
export { mrsIndexed, mrsJson, mrsProlog, mrsSimple, mrsXml } from "./input-codecs.js";
export { formula, mrsFormula } from "./output/formula.js";
export { mrsScoped } from "./output/scoped.js";
export { mrsJsonOutput, mrsSimpleOutput } from "./output/unscoped.js";
