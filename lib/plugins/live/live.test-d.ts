import { expectTypeOf, test } from "vitest";
import { liveField, resource } from "../../engine";

test("live gets each section's record as it is typed, and checks what it is given", () => {
  resource("Module", {
    form: (section) => ({
      module: section.own(["title", "course", liveField("minutes", "integer")]),
      lessons: section.rows("lessons", ["title", "minutes"], {
        sections: (lesson) => ({ exercises: lesson.rows("exercises", ["graded", "grade"]) }),
      }),
    }),
    live({ sections: { module, lessons }, compute, suggest, hide, sum }) {
      expectTypeOf(module.title).toEqualTypeOf<string | null>();
      expectTypeOf(module.course?.title).toEqualTypeOf<string | undefined>();
      expectTypeOf(lessons[0]!.exercises[0]!.graded).toEqualTypeOf<boolean | null>();
      compute(module, "minutes", sum(lessons.map(({ minutes }) => minutes)).toNumber());
      suggest(module, "title", module.course?.title);
      hide("lessons");
      hide(lessons[0]!, "exercises");
      // @ts-expect-error The minutes are a number.
      compute(module, "minutes", "long");
      // @ts-expect-error The rows do not pick a module, so it is not loaded.
      void lessons[0]!.module;
      // @ts-expect-error There is no such section.
      hide("lesson");
      // @ts-expect-error There is no such field.
      hide(module, "titel");
    },
  });
});
