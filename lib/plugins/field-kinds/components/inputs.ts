// One chunk for all three, since every page carries the code that loads each chunk.
export { ColourInput } from "./colour";
export { RadioInput } from "./radio";
export { TagsInput } from "./tags";
