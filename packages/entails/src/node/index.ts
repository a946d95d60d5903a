export {
  entails,
  type Answer,
  type Case,
  type Entailment,
  type EntailmentOptions,
} from "./entails.js";
