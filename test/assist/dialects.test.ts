import { expect, test } from 'vitest';
import { openSession } from '../../src/hosts/node/session.js';
import { createService } from '../../src/service/service.js';
import { unmarked } from './marked.js';

test.each([
  ['ansi', '"Full Name"'],
  ['sqlserver', '[Full Name]'],
  ['oracle', '"Full Name"'],
])('%s folds and quotes names in its own way', async (dialect, quoted) => {
  const session = openSession({ dialect });
  await session.run(`create table team (id int primary key);
    create table person (id int, ${quoted} varchar(20), team_id int references team (id));`);
  const service = await createService(session);
  const offered = (input) => service.complete(...unmarked(input)).items.map((item) => item.text);

  expect(offered('select count(P.fu| from PERSON p')).toEqual([quoted]);
  expect(offered(`select ${quoted.slice(0, 6)}| from person`)).toEqual([quoted]);
  expect(offered('update person set |')[0]).toBe('id');
  expect(offered('select * from pe|')[0]).toBe('person');
  expect(offered('select * from person p join team t on |')[0]).toBe('t.id = p.team_id');
  expect(offered('select * from person wh|')).toContain('where');
  expect(offered('select cast(id as varc| from person')[0]).toMatch(/^varchar/);
  expect(service.preview(...unmarked('select id from person where |')).answer.columns).toHaveLength(1);
});
