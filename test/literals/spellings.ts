/** One spelling on each line, or several parted by ` ¦ `. Backslashes stand for themselves. */
function list(strings: TemplateStringsArray): string[] {
  return strings.raw
    .join('')
    .trim()
    .split(/\n\s*| ¦ /);
}

const integers = list`
  0 ¦ -17 ¦ +5 ¦  12  ¦ 1_000 ¦ 1__0 ¦ _1 ¦ 1_ ¦ 0x7F ¦ -0X_ff ¦ 0o17 ¦ 0o8 ¦ 0b1_01 ¦ 0x ¦ 1.0 ¦ 1e3 ¦ - 1 ¦  ¦ ten
  32767 ¦ 32768 ¦ -32768 ¦ -32769 ¦ 2147483647 ¦ -2147483649 ¦ 0x80000000 ¦ -0x80000000 ¦ 99999999999z
  9223372036854775807 ¦ 9223372036854775808 ¦ -9223372036854775808 ¦ 007`;

const floats = list`
  1 ¦ -1.5 ¦ .5 ¦ 5. ¦ . ¦  2e10  ¦ 1e ¦ 1e+5 ¦ 1E-5 ¦ NaN ¦ -nan ¦ inf ¦ -Infinity ¦ +INF ¦ infinite ¦ 1 2 ¦ 1_0.2_5
  1e38 ¦ 4e38 ¦ 1e-45 ¦ 1e-47 ¦ 1e308 ¦ 2e308 ¦ 5e-324 ¦ 1e-330 ¦ 0e-999 ¦ 0x1F ¦ 0x1.8p3 ¦ 0b11 ¦ 1e1_0 ¦ 1._5
  1e131071 ¦ 1e131072 ¦ 1e-16383 ¦ 1e-16384 ¦ 0e200000 ¦ 1e2000000000 ¦ 1,5`;

const moments = list`
  2024-02-29 ¦ 2023-02-29 ¦ 2024-13-01 ¦ 2024-00-10 ¦ 0000-01-01 ¦ 24-03-07 ¦ 3/7/24 ¦ 31/12/2024 ¦ 12.31.2024
  March 7, 2024 ¦ 7 mar 24 ¦ 24 mar 7 ¦ 2024-Mar-07 ¦ 07-mar-2024 ¦ Mar-07-2024 ¦ 7 3 2024 ¦ 2024 3 7 ¦ 7 2024 mar
  20240307 ¦ 240307 ¦ 2024.067 ¦ 2024 067 ¦ 2024-067 ¦ J2460377 ¦ J2460377.5 ¦ J2460377-05 ¦ julian 2460377 t 10:30
  March 7, 44 BC ¦ 4714-11-24 bc ¦ 4714-11-23 bc ¦ 5874897-12-31 ¦ 5874898-01-01 ¦ 294276-12-31 23:59:59 ¦ 294277-01-01
  2024-03-07 10:30 ¦ 2024-03-07T10:30:15.25Z ¦ 20240307T103015+0100 ¦ 20240307 103015-05 ¦ 20240307T1030 ¦ 2024-03-07 1030
  2024-03-07 24:00:00 ¦ 2024-03-07 24:00:01 ¦ 2024-03-07 23:59:60 ¦ 2024-03-07 10:61 ¦ 2024-03-07 1:30 pm ¦ 2024-03-07 13:30 pm
  Thu Mar 7 10:30:15 2024 CET ¦ Thursday, March 7 2024 at 10:30 ¦ thu 2024-03-07 ¦ 10:30 2024-03-07 ¦ 10:30 mar 7 2024
  2024-03-07 10:30 Europe/Rome ¦ 2024-03-07 10:30 Europe/Roma ¦ 2024-03-07 10:30 Japan ¦ 2024-03-07 10:30 utc+3
  2024-03-07 10:30 cet-1cest ¦ 2024-03-07 10:30 +15:59 ¦ 2024-03-07 10:30 +16 ¦ 2024-03-07 10:30 -03:30:15
  2024-03-07 10:30 met dst ¦ 2024-03-07 10:30 dst ¦ 2024-03-07 10:30 msk ¦ 2024-03-07 10:30 xyz ¦ 2024-03-07 +01 +02
  now ¦ today ¦ tomorrow 10:30 ¦ yesterday allballs ¦ epoch ¦ infinity ¦ -infinity ¦ + infinity ¦ today now ¦ epoch 10:30
  2024-03 ¦ 2024 ¦ march ¦  ¦ y2024m03d07 ¦ 2024-03-07 h10 ¦ 99999999999-01-01 ¦ 2024-03-07 10:30:15.1.2
  10:30 ¦ 10:30:15.123456 ¦ 103015 ¦ 1030 ¦ 103015.5-05 ¦ T103015 ¦ t10:30+01 ¦ 10 ¦ 10:30 pm ¦ 25:00 ¦ 30:15.5 ¦ allballs
  23:59:60.5 ¦ 10:30 pst ¦ 10:30 Europe/Rome ¦ 10:30 Etc/GMT+2 ¦ 10:30 est5edt ¦ 2024-03-07 103015 Asia/Tokyo ¦ 1075`;

const intervals = list`
  1 ¦ 1.5 ¦ -1 ¦ 1 day ¦ 2 days 3 hours ago ¦ @ 1 year 2 mons ¦ 1.5 weeks ¦ 3 decades 1 century 2 millennia ¦ 1 fortnight
  1h30m ¦ 1d 2h 3m 4s ¦ 5 ms 6 us ¦ 1.5 s 2 ms ¦ 3 microseconds ¦ 1 quarter ¦ 1 day 1 day ¦ day ¦ 1 day hour ¦ 1 ago ¦ ago 1 day
  1-6 ¦ -1-6 ¦ 1-12 ¦ 1-6 3 4:05:06 ¦ +1-6 -3 +4:05:06.7 ¦ 3 4 ¦ 3 4:05 ¦ 4:05 ¦ 4:05.5 ¦ 100:00:00 ¦ 4:60 ¦ -4:60 ¦ 1:2:61
  infinity ¦ -infinity ¦ infinity ago ¦ 1 day infinity ¦  ¦ now ¦ 2147483647 days ¦ 2147483648 days ¦ -2147483648 days ago
  178956970 years 7 months ¦ 178956970 years 8 months ¦ 2147483648 years ¦ 2562047788:00:54.775807 ¦ 2562047789 hours
  9223372036854775807 us ¦ 0.1 ms 9223372036854775807 us ¦ 0.5 months 2147483647 days ¦ 306783379 weeks
  P1Y2M3DT4H5M6S ¦ P1.5W ¦ PT-1.5H ¦ P0001-02-03T04:05:06 ¦ P00010203T040506 ¦ P1-2 ¦ PT4:05 ¦ P ¦ PT ¦ P1H ¦ p1d ¦ P1Y2
  P1e3D ¦ P2147483648D ¦ P1e16Y ¦ PT2562047789H`;

const addresses = list`
  10.1.2.3 ¦ 10.1.2.3/8 ¦ 10.1.0.0/16 ¦ 10.1/16 ¦ 10.1/24 ¦ 10 ¦ 10.1.2 ¦ 224 ¦ 225 ¦ 10.1.2.3/33 ¦ 10.1.2.256 ¦ 1.2.3.4.5
  0x0a01 ¦ 010.001.2.3 ¦  10.1.2.3 ¦ :: ¦ ::1 ¦ fd00::/8 ¦ fd00::1/64 ¦ 1:2:3:4:5:6:7:8 ¦ 1:2:3:4:5:6:7 ¦ 1::2::3 ¦ ::1/129
  ::ffff:10.1.2.3 ¦ ::10.1/112 ¦ 1:2:3:4:5:6:7:: ¦ 12345:: ¦ :1 ¦ localhost`;

const macs = list`
  02:00:5e:10:00:01 ¦ 02-00-5E-10-00-01 ¦ 02005e:100001 ¦ 02005e-100001 ¦ 0200.5e10.0001 ¦ 0200-5e10-0001 ¦ 02005e100001
  2:0:5e:10:0:1 ¦ 02:00:5e:10:00:100 ¦ 02:00:5e:10:00 ¦ 02:00-5e:10:00:01 ¦ 02:00:5e:ff:fe:10:00:01 ¦ 02005efffe100001
  0200:5eff:fe10:0001 ¦  02:00:5e:10:00:01   ¦ 02:00:5e:ff:fe:10:00 ¦ 02:00:5g:10:00:01`;

const shapes = list`
  (1,2) ¦ 1,2 ¦  ( 1.5 , -2e3 )  ¦ (1,2 ¦ (1 2) ¦ (nan,inf) ¦ (1,1e999) ¦ (1,2),(3,4) ¦ ((1,2),(3,4)) ¦ [(1,2),(3,4)]
  1,2,3,4 ¦ (1,2,3,4) ¦ [1,2,3,4] ¦ (1,2)(3,4) ¦ [(1,2),(3,4) ¦ [(1,2),(1,2)] ¦ ((1,2),(3,4),(5,6)) ¦ 1,2,3,4,5 ¦ ((1,2))
  {1,2,3} ¦ {0,0,3} ¦ {1,2} ¦ <(1,2),3> ¦ ((1,2),3) ¦ (1,2),3 ¦ 1,2,3 ¦ <(1,2),-3> ¦ <(1,2),3> x ¦ [] ¦  ¦ (a,b)`;

const documents = list`
  {} ¦ [] ¦ null ¦ True ¦ -0.5e+3 ¦ 01 ¦ 1. ¦ .5 ¦ 1e999999 ¦ "text" ¦ "open ¦ 'a' ¦ [1,] ¦ [1 2] ¦ {"a":1,} ¦ {a:1} ¦ {"a"}
  {"a": [1, {"b": null}], "c": false} ¦ [[[]]] ¦ [[] ¦ {} {} ¦  ¦ "\n\t\"\\\/" ¦ "\q" ¦ "\u00e9" ¦ "\u00" ¦ "\u0000"
  "\ud83d\ude00" ¦ "\ud83d" ¦ "\ude00" ¦ "é😀"`;

const paths = list`
  $ ¦ strict $.a.b ¦ lax $.* ¦ $[*] ¦ $[0, 2 to last] ¦ $.**{1 to last}.a ¦ $."a b" ¦ $.a ? (@.b > 1 && !(@.c == "x")) ¦ 
  $.a + -1 * (2 % $v) ¦ $"a b" ¦ $.size() ¦ $.size ¦ $.nothing() ¦ $.decimal(4, -2) ¦ $.decimal(1,2,3) ¦ $.time_tz(2)
  $.datetime("HH24") ¦ $.date(1) ¦ @ ¦ last ¦ $ ? (@) ¦ $ ? (exists (@.a)) ¦ ($ > 1) is unknown ¦ ($ > 1).type() ¦ 1 < 2 < 3
  $ ? (@ starts with "a" || @ starts with $p) ¦ $ ? (@ like_regex "^a[bc]+(d|e)$" flag "i") ¦ $ ? (@ like_regex "(a")
  $ ? (@ like_regex "a" flag "x") ¦ $ ? (@ like_regex "(" flag "q") ¦ $ ? (@ like_regex "a" flag "z") ¦ $ && $ ¦ $.a = 1
  1.5e3 ¦ .5 ¦ 1. ¦ 00 ¦ 1a ¦ 1e ¦ 0x1F ¦ 0x_1 ¦ 1_000.0_1 ¦ 1..type() ¦ 1.type() ¦ (1).type() ¦ null ¦ NULL ¦ a ¦ $. ¦ $.1
  "\x41\u0042\u{43}\q" ¦ "\u12" ¦ "\u0000" ¦ "\ud83d\ude00" ¦ "\ud83d" ¦ $.a\u0062c ¦ $ /* note */ .a ¦ $ /* open ¦ $.last`;

const markup = list`
  <a/> ¦ <a b="1" c='2'>x</a> ¦ text ¦ <a/><b/> ¦ <a> ¦ <a></b> ¦ </a> ¦ <a b=1/> ¦ <a b="1" b="2"/> ¦ <a>&amp;&#65;&#x41;</a>
  <a>&nbsp;</a> ¦ <a>&</a> ¦ <a>&#0;</a> ¦ <a><![CDATA[<]]></a> ¦ <!-- note --><a/> ¦ <!-- a -- b --> ¦ <?go on?><a/> ¦ 
  <?xml version="1.0"?><a/> ¦ <?xml version="1.0" standalone="maybe"?><a/> ¦ <a/><?xml version="1.0"?> ¦ <p:a/> ¦ a < b`;

const searches = list`
  cat dog ¦ 'two words' ¦ 'it''s' ¦ '' ¦ 'open ¦ a\ b ¦ a\ ¦ cat:1,2A dog:3b ¦ cat:0 ¦ cat: ¦ cat:1AB ¦  ¦ cat & dog
  !cat | (dog & !!rat) ¦ cat <-> dog ¦ cat <2> dog ¦ cat <20000> dog ¦ cat:*AB ¦ cat & ¦ (cat ¦ cat) ¦ () ¦ & ¦ cat < dog`;

const arrays = list`
  {} ¦ {1,2} ¦  { 1 , NULL , "3" }  ¦ {{1,2},{3,4}} ¦ {{1,2},{3}} ¦ {1,{2}} ¦ {{1},2} ¦ {{},{}} ¦ {1,} ¦ {,} ¦ {1 ¦ 1,2
  {1}} ¦ {a b,"c,d",e\,f} ¦ {"a"b} ¦ {a"b"} ¦ {""} ¦ {"NULL"} ¦ [0:1]={1,2} ¦ [2]={1,2} ¦ [1:3]={1,2} ¦ [2:1]={} ¦ [1:2]{1,2}
  [1:1][0:1]={{1,2}} ¦ [2147483647:2147483647]={1} ¦ {{{{{{{1}}}}}}} ¦ {99999999999} ¦ [1,2] ¦ `;

const ranges = list`
  empty ¦  EMPTY  ¦ [1,5) ¦ (1,5] ¦ (,) ¦ [,5] ¦ [5,1] ¦ [5,5) ¦ ["1","5"] ¦ [ 1 , 5 ] ¦ [1,5 ¦ 1,5 ¦ [1,5,7] ¦ [1] ¦ [1,5) x
  [1,2147483647] ¦ (2147483647,2147483647] ¦ [1.5,1.25] ¦ [-inf,nan] ¦ [nan,1] ¦ [a,b] ¦ ["",] ¦ [1\,,2]`;

const periods = list`
  [2024-01-01,2024-02-01) ¦ [2024-02-01,2024-01-01) ¦ [-infinity,infinity] ¦ [infinity,2024-01-01] ¦ [2024-01-01,5874897-12-31]
  ["2024-01-01 12:00+02","2024-01-01 11:00+00"] ¦ ["2024-01-01 12:00","2024-01-01 11:00"] ¦ [2024-01-01,soon)`;

/** Valid and invalid spellings, by the type that reads them. */
export const SPELLINGS: Record<string, string[]> = {
  int2: integers,
  int4: integers,
  int8: integers,
  oid: list`0 ¦ 4294967295 ¦ 99999999999999999999999 ¦ -1 ¦  12  ¦ 0x1f ¦ 017 ¦ 08 ¦ 1 2 ¦  ¦ x`,
  xid8: list`0 ¦ 18446744073709551615 ¦ 18446744073709551616 ¦ -1 ¦ 0xff ¦ x`,
  float4: floats,
  float8: floats,
  numeric: floats,
  money: list`1 ¦ $1,200.50 ¦ -$5 ¦ ($5.129) ¦ 5- ¦  ¦ 1.2.3 ¦ 5 euros ¦ 92233720368547758.07 ¦ 92233720368547758.075 ¦ -92233720368547758.08`,
  bool: list`t ¦ TRUE ¦  yes  ¦ n ¦ on ¦ of ¦ o ¦ 1 ¦ 0 ¦ 2 ¦ 00 ¦ truly ¦  ¦ fals`,
  date: moments,
  time: moments,
  timetz: moments,
  timestamp: moments,
  timestamptz: moments,
  interval: intervals,
  'interval year': intervals,
  'interval day to hour': intervals,
  'interval minute to second(2)': intervals,
  bytea: list`plain ¦ \x ¦ \x01fF ¦ \x 01 02 ¦ \x0 1 ¦ \x012 ¦ \xzz ¦ \X01 ¦ a\\b ¦ \001\377 ¦ \400 ¦ a\b`,
  varbit: list`0101 ¦  ¦ b01 ¦ X1f ¦ 012 ¦ xg ¦ 0 1`,
  uuid: list`
    123e4567-e89b-12d3-a456-426614174000 ¦ {123E4567E89B12D3A456426614174000} ¦ 123e-4567-e89b-12d3-a456-4266-1417-4000
    123e4567-e89b-12d3-a456-42661417400 ¦ 123e456-7e89b-12d3-a456-426614174000 ¦ {123e4567e89b12d3a456426614174000`,
  inet: addresses,
  cidr: addresses,
  macaddr: macs,
  macaddr8: macs,
  point: shapes,
  line: shapes,
  lseg: shapes,
  box: shapes,
  path: shapes,
  polygon: shapes,
  circle: shapes,
  json: documents,
  jsonb: documents,
  jsonpath: paths,
  xml: markup,
  tsvector: searches,
  tsquery: searches,
  pg_lsn: list`0/0 ¦ 16/B374d848 ¦ 123456789/0 ¦ 1/ ¦  1/2 ¦ 12`,
  tid: list`(0,1) ¦ (4294967295,65535) ¦ (1,65536) ¦ (1,-1) ¦ ( 1, 2) ¦ (1) ¦ 1,2 ¦ (a,b)`,
  pg_snapshot: list`10:20: ¦ 10:20:12,15 ¦ 10:20:12,12 ¦ 10:20:15,12 ¦ 10:20:20 ¦ 20:10: ¦ 0:5: ¦ 10:20`,
  int2vector: list`1 2 3 ¦  ¦  1  -2  ¦ 1,2 ¦ 40000 ¦ x`,
  oidvector: list`1 2 3 ¦  ¦ 1,2 ¦ 99999999999999999999999`,
  'int4[]': arrays,
  'text[]': arrays,
  'box[]': list`{(1,2),(3,4);(5,6),(7,8)} ¦ {"(1,2),(3,4)","(5,6),(7,8)"}`,
  int4range: ranges,
  numrange: ranges,
  daterange: periods,
  tsrange: periods,
  tstzrange: periods,
  int4multirange: list`
    {} ¦  { }  ¦ {[1,5)} ¦ { [1,5) , empty, (7,] } ¦ {[5,1)} ¦ {[1,5),} ¦ {[1,5) [7,9)} ¦ [1,5) ¦ {[1,5) ¦ {["1","5")} x ¦ {[a,b)}`,
  regclass: list`
    pg_class ¦ PG_CLASS ¦ "pg_class" ¦ "PG_CLASS" ¦  pg_catalog . pg_type  ¦ public.pg_class ¦ nowhere.t ¦ 1259 ¦ - ¦ a b ¦ "a ¦ 
    a.b.c.d`,
  regproc: list`now ¦ pg_catalog.pi ¦ abs ¦ nothing ¦ now() ¦ nowhere.now`,
  regoper: list`||/ ¦ pg_catalog.|/ ¦ + ¦ - ¦ +++`,
  regnamespace: list`public ¦ "pg_catalog" ¦ nowhere ¦ a.b`,
  regcollation: list`"C" ¦ C ¦ pg_catalog."POSIX"`,
  regconfig: list`english ¦ pg_catalog.simple ¦ englsh`,
  regdictionary: list`english_stem ¦ english`,
  pg_node_tree: ['x'],
  record: ['(1,2)'],
  void: ['x'],
};

/** The same for types that `USER_SCHEMA` creates. */
export const USER_SPELLINGS: Record<string, string[]> = {
  mood: list`sad ¦ Sad ¦  sad ¦ glad ¦ `,
  'mood[]': list`{sad,ok} ¦ {sad,glad} ¦ {NULL}`,
  'code[]': list`{ab} ¦ {abcd} ¦ {"abc  "} ¦ {NULL}`,
  entry: list`
    (1,ab,2.5,sad) ¦  (1,"a""b",,)  ¦ (,a\,,,) ¦ (1,,,) ¦ (x,ab,,) ¦ (1,abcd,,) ¦ (1,a,99.96,) ¦ (1,a,99.94,) ¦ (1,a,,glad)
    (1,a) ¦ (1,a,,,) ¦ 1,a,, ¦ (1,a,, ¦ (1,a,,) x`,
  'entry[]': list`{"(1,a,,)"} ¦ {(1,a,,)} ¦ {"(1,a,,glad)"}`,
  moods: list`[sad,ok] ¦ [ok,sad] ¦ [sad,glad]`,
  regtype: list`integer ¦ varchar(3)[] ¦ public.mood ¦ double precision ¦ nothing ¦ 23 ¦ one two`,
  regprocedure: list`abs(numeric) ¦ pg_catalog.round( numeric(3,1) , int ) ¦ now() ¦ abs(text) ¦ abs ¦ abs(int ¦ abs(nothing) ¦ abs(int,)`,
  regoperator: list`+(int,int) ¦ -(NONE,int) ¦ +(text,text) ¦ +(int) ¦ +(int,int,int) ¦ +`,
  hstore: list`a=>1 ¦  a => 1 , "b c"=>NULL, ¦  ¦ a ¦ a=> ¦ a=1 ¦ =>1 ¦ a=>1 b=>2 ¦ "a\"b"=>"" ¦ a=>"open`,
  ltree: list`a.b_c.d-1 ¦  ¦ a..b ¦ a. ¦ a b ¦ a.*`,
  lquery: list`a.*.b ¦ *{1,2}.!a|b@*%{,3} ¦ *{2,1} ¦ *{70000} ¦ a| ¦  ¦ *{} ¦ !*`,
  cube: list`1 ¦ 1,2 ¦ (1,2) ¦ (1,2),(3,4) ¦ [(1),(2)] ¦ () ¦ (1,2),(3) ¦ [1,2] ¦ (1 ¦ 1e999 ¦ a`,
  vector: list`[1,2.5,-3e2] ¦  [ 1 , 2 ]  ¦ [] ¦ [1,] ¦ 1,2 ¦ [nan] ¦ [1e39] ¦ [1e-50] ¦ [1] x`,
};

export const USER_SCHEMA = `
  create extension hstore; create extension ltree; create extension cube; create extension vector;
  create type mood as enum ('sad', 'ok');
  create domain code as varchar(3) not null;
  create type entry as (id integer, code code, price numeric(3,1), mood mood);
  create type moods as range (subtype = mood);`;
