// Counts that say what happened, and answers that never stay behind unseen.
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "./admin.ts";
import {
  answersUrl,
  countsOf,
  downloadCsv,
  keepPoll,
  pollBlock,
  pollUrl,
  storedAnswers,
  totalsOn,
  vote,
} from "./polls.ts";

test("a parent that only opens counts each voter once, as answers go and items move", async ({
  author,
  visitor,
  wordpress,
}) => {
  const tree = (rock, jazz) => ({
    items: [
      {
        label: "Music",
        children: [
          { label: "Rock", children: rock },
          { label: "Jazz", children: jazz },
        ],
      },
      "Film",
    ],
    selection: { parents: "open" },
    results: {},
  });
  const id = await keepPoll(author, tree(["Punk", "Metal"], ["Bop"]));
  await vote(visitor, pollUrl(id), ["Punk", "Metal"]);
  await vote(visitor, pollUrl(id), ["Film"]);
  expect(await vote(visitor, pollUrl(id), ["Punk", "Bop"])).toMatchObject({
    counts: { Music: 2, Rock: 2, Jazz: 1, Punk: 2 },
    voters: 3,
  });
  await author.api(`bubble_picker/${id}`, { content: pollBlock(tree(["Punk"], ["Bop", "Metal"])) });
  expect((await countsOf(visitor, pollUrl(id))).counts).toMatchObject({ Music: 2, Rock: 2, Jazz: 2 });
  await wordpress.php(
    "$poll = Bubble_Picker_Poll::stored( $input, '' ); bubble_picker_delete_answers( $poll, array( bubble_picker_each_answer( $poll )->current()['id'] ) );",
    id,
  );
  expect((await vote(visitor, pollUrl(id), ["Film"])).counts).toMatchObject({ Music: 1, Rock: 1, Jazz: 1, Film: 2 });
});

test("one vote in a thousand looks different from none", async ({ author, visitor, wordpress }) => {
  const id = await keepPoll(author, { items: ["Most", "One", "None"], results: {} });
  await wordpress.php(
    "bubble_picker_count_answer( Bubble_Picker_Poll::stored( $input, '' ), array( 'choices' => array( 'Most' ), 'own' => array(), 'loved' => array() ), 999 );",
    id,
  );
  await vote(visitor, pollUrl(id), ["One"]);
  await author.page.goto(answersUrl(id));
  expect(await totalsOn(author)).toEqual(["Most 999 >99%", "One 1 <1%", "None 0 0%"]);
  await visitor.page.goto(pollUrl(id));
  await expect(visitor.page.locator("td:last-child")).toHaveText([">99%", "<1%", "0%"]);
});

test("in the CSV, a label with a comma is told from two choices", async ({ author, visitor }) => {
  const id = await keepPoll(author, { items: ["Salt", "pepper", "Salt, pepper", '"Hot", mild'] });
  for (const choices of [["Salt", "pepper"], ["Salt, pepper"], ["Salt", '"Hot", mild']])
    await vote(visitor, pollUrl(id), choices);
  await author.page.goto(answersUrl(id));
  const cells = (await downloadCsv(author)).slice(1).map((line) => line.slice(1, -1).replaceAll('""', '"'));
  expect(cells).toEqual(["Salt, pepper", '"Salt, pepper"', 'Salt, """Hot"", mild"']);
});

test("the answers of a picker that was deleted while the plugin was off can be found and erased", async ({
  admin,
  author,
  visitor,
  wordpress,
}) => {
  const id = await keepPoll(author, { items: ["Tea"], interaction: { add: true } });
  for (const choice of ["Tea", "gone@example.com"]) await vote(visitor, pollUrl(id), [choice]);
  await admin.switchPlugin("Deactivate");
  await wordpress.php("wp_delete_post( $input, true );", id);
  await admin.switchPlugin("Activate");
  const privacy = await wordpress.php(
    "return array( count( bubble_picker_export_personal_data( $input )['data'] ), bubble_picker_erase_personal_data( $input )['items_removed'] );",
    "gone@example.com",
  );
  expect(privacy).toEqual([1, true]);
  expect((await author.page.request.get(answersUrl(id))).status()).toBe(403);
  expect((await visitor.page.request.get(pollUrl(id))).status()).toBe(404);

  await admin.page.goto(answersUrl());
  await admin.page.getByRole("link", { name: `Deleted picker or post #${id}` }).click();
  expect(await downloadCsv(admin)).toEqual(["\ufeffTime,Choices", "Tea"]);
  await admin.button("Delete all answers").click();
  await expect(admin.page.getByText("All answers are deleted.")).toBeVisible();
  expect(await storedAnswers(wordpress, id)).toEqual([]);
});

test("a site of a network takes its tables with it, and no others", async ({ wordpress }) => {
  await wordpress.php(`
    require_once ABSPATH . 'wp-admin/includes/upgrade.php';
    foreach ( $wpdb->tables( 'ms_global' ) as $name => $table ) $wpdb->$name = $table;
    install_network();
    populate_network( 1, 'localhost', 'admin@example.com', 'Network' );
    $wpdb->query( 'ALTER TABLE wp_users ADD spam tinyint NOT NULL DEFAULT 0, ADD deleted tinyint NOT NULL DEFAULT 0' );`);
  const mark = join(wordpress.root, "is-network");
  writeFileSync(mark, "");
  try {
    const tables = await wordpress.php(`
      $count = fn() => count( $wpdb->get_col( "SHOW TABLES LIKE '%bubble_picker%'" ) );
      $site  = wp_insert_site( array( 'domain' => 'localhost', 'path' => '/second/', 'user_id' => 1 ) );
      switch_to_blog( $site );
      bubble_picker_update_tables();
      restore_current_blog();
      $before = $count();
      wp_delete_site( $site );
      return array( $before, $wpdb->get_col( "SHOW TABLES LIKE '%bubble_picker%'" ) );`);
    expect(tables).toEqual([6, ["answers", "rates", "totals"].map((name) => `wp_bubble_picker_${name}`)]);
  } finally {
    rmSync(mark);
    // Making a network has switched on pretty permalinks.
    await wordpress.php("update_option( 'permalink_structure', '' ); delete_option( 'rewrite_rules' );");
  }
});
