// An import path of the first release.
export { adminPage } from "./staple";
