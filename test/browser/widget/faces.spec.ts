import { expect, test, underBothPainters } from "../support/picker-page.ts";
import { plainImage } from "../support/pictures.ts";

const PEOPLE = Object.entries({
  "Alexandra Konstantinou": "Head of Customer Success",
  "Priya Raman": "Product Manager",
  "Maximiliane Schwarzenberger": "Director of Global Partnerships",
  "Li Wei": "Designer",
  "Oluwaseun Adeyemi": "Chief Financial Officer",
  "María José Fernández": "VP of Engineering",
  "Jean-Baptiste Dubois": "Senior Software Engineer",
  "Tom Hill": "CEO",
  "Siobhán O'Connor": "Data Scientist",
  "Mohammed Al-Rashid": "Solutions Architect",
  "Anna Lindqvist": "People Operations Lead",
  "Christopher Nakamura": "Marketing Director",
}).map(([label, caption]) => ({ label, caption, image: plainImage("lime") }));

const PHONE = { box: [360, 400] };

/** The share of a bubble's height, from its top, in which neither words nor a deep shade cover the picture. */
function clearShare(shot, { x, y, radius }) {
  const isClear = ([red, green]) => green > 190 && red < 90;
  let row = y - radius * 0.5;
  while (
    row < y + radius &&
    [-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3].every((across) => isClear(shot.pixel(x + across * radius, row)))
  )
    row++;
  return (row - y + radius) / (2 * radius);
}

underBothPainters(() => {
  for (const showImages of ["always", "selected"]) {
    test(`with showImages ${showImages}, faces stay clear on a phone as more are chosen`, async ({ picker }) => {
      await picker.open({ items: PEOPLE, theme: { showImages } }, PHONE);
      for (const count of showImages === "always" ? [0, 1, 6] : [1, 6]) {
        await picker.assign({ value: PEOPLE.slice(0, count).map(({ label }) => label) });
        await picker.shows((shot, bubbles) => {
          const seen = Object.values(bubbles).filter(
            ({ x, radius, selected }) =>
              (selected || showImages === "always") && x + radius * 0.3 < 360 && x > radius * 0.3,
          );
          expect(seen.length).toBeGreaterThan(0);
          for (const bubble of seen) expect(clearShare(shot, bubble), bubble.id).toBeGreaterThan(0.56);
        });
      }
    });
  }
});

for (const [name, items] of Object.entries({
  "long labels": PEOPLE,
  "short labels": PEOPLE.map(({ image }, index) => ({ label: `P${index}`, image })),
  "sizes of their own": PEOPLE.map(({ image }, index) => ({ label: `P${index}`, image, size: 1 + (index % 3) / 4 })),
})) {
  test(`a chosen picture never shrinks because another was chosen: ${name}`, async ({ picker }) => {
    await picker.open({ items }, PHONE);
    const before = new Map();
    for (const { label } of items) {
      await picker.call("select", label);
      for (const { id, radius } of (await picker.bubbles()).filter(({ selected }) => selected)) {
        expect(radius, `${id}, with ${label} chosen`).toBeGreaterThan((before.get(id) ?? 0) - 0.1);
        before.set(id, radius);
      }
    }
    expect(before.size).toBe(items.length);
  });
}
