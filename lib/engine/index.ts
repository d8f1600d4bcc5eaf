// The engine's public API. What is exported here keeps working in every later release.
export { type Admin, createAdmin } from "./admin";
export type { Context, User } from "./context";
export { Refusal } from "./refusal";
export { resource } from "./resource";
