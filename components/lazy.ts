// All of Staple's pages are one route, and Next puts every client component that a route can reach into its bundle.
// Server components import them from here, so that each page loads only its own. They still render on the server.
"use client";

import dynamic from "next/dynamic";

export const Form = dynamic(() => import("./form/form").then((module) => module.Form));
export const RecordForm = dynamic(() => import("./form/record-form").then((module) => module.RecordForm));
export const DeleteForm = dynamic(() => import("./form/delete-form").then((module) => module.DeleteForm));
export const Rescue = dynamic(() => import("./form/rescue").then((module) => module.Rescue));
export const BulkForm = dynamic(() => import("./list/bulk-form").then((module) => module.BulkForm));
export const RecordList = dynamic(() => import("./list/record-list").then((module) => module.RecordList));
export const Refresh = dynamic(() => import("./ui/refresh").then((module) => module.Refresh));
export const FileChooser = dynamic(() => import("./ui/file-chooser").then((module) => module.FileChooser));
export const Flash = dynamic(() => import("./shell/flash").then((module) => module.Flash));
export const Dropdown = dynamic(() => import("./ui/dropdown").then((module) => module.Dropdown));
export const SubmitButton = dynamic(() => import("./ui/submit-button").then((module) => module.SubmitButton));
export const NotFoundPage = dynamic(() =>
  import("./shell/not-found-page").then((module) => module.NotFoundPage),
);
export const Time = dynamic(() => import("./ui/time").then((module) => module.Time));
