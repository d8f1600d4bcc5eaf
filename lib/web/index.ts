// An import path of the first release. It belongs to the application, since answerForm must know its mount.
export { type Answer, leave, requestAddress, returnUrlOf, type RouteProps, stay } from "staple/next";
export { answerForm } from "@/app/admin/staple";
