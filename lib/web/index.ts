// What a page of your own needs besides the engine. What is exported here keeps working in every later release.
export type { Answer } from "./answer";
export { answerForm, leave, stay } from "./answer-form";
export { returnUrlOf, type RouteProps } from "./page-props";
export { requestAddress } from "./request-context";
