import { relative } from 'node:path';
import { expect, test } from 'vitest';
import { fileHost } from '../../src/hosts/node/files.js';
import { openSession } from '../../src/hosts/node/session.js';
import { chooseInput } from '../../src/project/choose.js';
import { folderWith } from '../support/cli.js';

const FILES = {
  '.git/HEAD': '',
  'db/Procedures/A Report.sql': 'CREATE PROCEDURE Sales.Report AS SELECT Totl FROM Sales.Big',
  'db/Views/Big.sql': 'CREATE VIEW Sales.Big AS SELECT Total FROM Sales.[Order]',
  'db/Tables/Order.sql': 'CREATE TABLE Sales.[Order] (Total money)',
  'db/Security/Sales.sql': 'CREATE SCHEMA Sales',
  'db/After.sql': 'INSERT Sales.[Order] VALUES (1)',
  'db/Notes.sql': 'not built',
  'db/bin/Debug/Copy.sql': 'not built',
};
const OTHERS = '<PostDeploy Include="After.sql" /><None Include="Notes.sql" />';
const LISTED = `<Project><Build Include="Procedures\\A%20Report.sql" /><Build Include="views\\big.sql" />
  <!-- <Build Include="Gone.sql" /> --><Build Include="Tables\\*.sql" /><Build Include="Security\\Sales.sql" />${OTHERS}</Project>`;
const SDK = `<Project><Sdk Name="Microsoft.Build.Sql" />${OTHERS}</Project>`;

test.each([
  ['its folder', LISTED, ['db']],
  ['its file', LISTED, ['db/Shop.sqlproj']],
  ['a folder above it', SDK, ['.']],
  ['no path', SDK, []],
])('a database project is read in any order and as T-SQL, given %s', async (_, project, named) => {
  const root = folderWith({ ...FILES, 'db/Shop.sqlproj': project });
  const input = await chooseInput(fileHost, {
    paths: named.map((path) => `${root}/${path}`),
    detect: true,
    folder: root,
  });
  const results = [];
  for await (const result of openSession(input.options).streamPaths([...input.schema, ...input.paths], { whole: true }))
    results.push(result);
  expect(results).toHaveLength(5);
  expect(
    results.flatMap(({ file, diagnostics }) => diagnostics.map(({ message }) => `${relative(root, file)}: ${message}`)),
  ).toEqual(['db/Procedures/A Report.sql: there is no column Totl here (Msg 207)']);
});
