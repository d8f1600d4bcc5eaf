export { NotFoundPage as default } from "staple/ui";
