// The menu of the page's languages, each under its own name.

import { make, partOf } from "./dom.js";
import { language, nameOf, offeredLanguages } from "./language.js";
import { choose } from "./store.js";

const menu = partOf(HTMLSelectElement, "page-language");
for (const value of offeredLanguages) {
  const name = nameOf("language", value, value);
  menu.append(
    make("option", { value, lang: value }, name.charAt(0).toLocaleUpperCase(value) + name.slice(1)),
  );
}
menu.value = language;
menu.onchange = async () => {
  if (await choose([["page_language", menu.value]], true)) location.reload();
};
