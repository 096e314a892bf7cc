// Every cell of the manual's "Data type conversion chart". No server was asked.
import { expect, test } from 'vitest';
import { run } from './support.js';

// From the row's type to the column's, in the same order: `i` is implicit, `e` explicit, `-` not allowed.
// `geography` stands for the chart's CLR types.
const CHART = `
binary           iiiiiiiieeeeii--iiiiiiiiii--iiii
varbinary        iiiiiiiieeeeii--iiiiiiiiii--iiii
char             eeiiiiiiiiiiiiiiiiiiiiieiiiiiiii
varchar          eeiiiiiiiiiiiiiiiiiiiiieiiiiiiii
nchar            eeiiiiiiiiiiiiiiiiiiiiiei-iiiiii
nvarchar         eeiiiiiiiiiiiiiiiiiiiiiei-iiiiii
datetime         eeiiiiiiiiiieeeeeeeeeeee----i---
smalldatetime    eeiiiiiiiiiieeeeeeeeeeee----i---
date             eeiiiiiii-ii----------------i---
time             eeiiiiii-iii----------------i---
datetimeoffset   eeiiiiiiiiii----------------i---
datetime2        eeiiiiiiiiii----------------i---
decimal          iiiiiiii----iiiiiiiiiiii----i---
numeric          iiiiiiii----iiiiiiiiiiii----i---
float            iiiiiiii----iiiiiiiiiii-----i---
real             iiiiiiii----iiiiiiiiiii-----i---
bigint           iiiiiiii----iiiiiiiiiiii----i---
int              iiiiiiii----iiiiiiiiiiii----i---
smallint         iiiiiiii----iiiiiiiiiiii----i---
tinyint          iiiiiiii----iiiiiiiiiiii----i---
money            iiiiiiii----iiiiiiiiiiii----i---
smallmoney       iiiiiiii----iiiiiiiiiiii----i---
bit              iiiiiiii----iiiiiiiiiiii----i---
timestamp        iiii--ii----ii--iiiiiiii-i------
uniqueidentifier iiiiii------------------i---i---
image            ii---------------------i-i------
ntext            --iiii--------------------ii-i--
text             --iiii--------------------ii-i--
sql_variant      eeeeeeeeeeeeeeeeeeeeeee-e---i---
xml              eeeeee-----------------------ii-
geography        eeeeee-----------------------ii-
hierarchyid      eeeeee-------------------------i
`
  .trim()
  .split('\n')
  .map((line) => line.split(/ +/));

test.each(CHART)('the conversions from %s', async (from, cells) => {
  const pairs = CHART.map(([to], at) => `declare @b${at} ${to} = @a; select cast(@a as ${to});`);
  const [, ...results] = await run('sqlserver', `declare @a ${from}; ${pairs.join('')}`);
  const passes = results.map(({ diagnostics }) => diagnostics.every(({ severity }) => severity !== 'error'));
  expect(CHART.map((_, at) => (passes[2 * at] ? 'i' : passes[2 * at + 1] ? 'e' : '-')).join('')).toBe(cells);
});
