// Written by scripts/time-zones.ts from pg_timezone_abbrevs and pg_timezone_names of PostgreSQL 18.7.
// An offset is in minutes east of Greenwich.

export const STANDARD_ABBREVIATIONS = `
acst=570 act=-300 acwst=525 aest=600 aft=270 akst=-540 almt=360 amt=-240 ast=-240 awst=480 azot=-60 bdt=360 bnt=480
bort=480 bot=-240 bra=-180 brt=-180 btt=360 cast=570 cct=480 cet=60 chast=765 chut=600 cot=-300 cst=-360 cxt=420
ddut=600 eat=180 eet=120 egt=-60 est=-300 fet=180 fjt=720 fnt=-120 galt=-360 gamt=-540 gft=-180 gilt=720 gmt=0 hkt=480
hst=-600 ict=420 irt=210 ist=120 jayt=540 jst=540 kst=540 lhst=630 ligt=600 mart=-570 met=60 mez=60 mht=720 mmt=390
mpt=600 mst=-420 mut=240 mvt=300 myt=480 nft=-210 npt=345 nst=-210 nzst=720 nzt=720 pet=-300 pgt=600 pht=480 pkt=300
pmst=-180 pont=660 pst=-480 pwt=540 ret=240 sast=120 sct=240 taht=-600 tft=300 tjt=300 tot=780 trut=600 tvt=720 uct=0
ut=0 utc=0 uyt=-180 uzt=300 vut=660 wakt=720 wast=420 wat=60 wet=0 wft=720 wgt=-180 xjt=360 yapt=600 z=0 zulu=0
`;

export const OTHER_ABBREVIATIONS = `
acdt acsst adt aedt aesst akdt almst amst anast anat arst art awsst azost azst azt bdst brst bst cadt cdt cest cetdst
chadt ckt clst clt davt easst east edt eest eetdst egst fjst fkst fkt fnst gest get gyt idt iot irkst irkt kdt kgst kgt
kost krast krat lhdt lint lkt magst magt mawt mdt mest mesz metdst msd msk must ndt novst novt nut nzdt omsst omst pdt
petst pett pkst pmdt pyst pyt sadt sgt tkt tmt ulast ulat uyst uzst vet vlast vlat volt wadt wdt wetdst wgst yakst yakt
yekst yekt
`;

export const ZONE_NAMES = `
africa/abidjan africa/accra africa/addis_ababa africa/algiers africa/asmara africa/asmera africa/bamako africa/bangui
africa/banjul africa/bissau africa/blantyre africa/brazzaville africa/bujumbura africa/cairo africa/casablanca
africa/ceuta africa/conakry africa/dakar africa/dar_es_salaam africa/djibouti africa/douala africa/el_aaiun
africa/freetown africa/gaborone africa/harare africa/johannesburg africa/juba africa/kampala africa/khartoum
africa/kigali africa/kinshasa africa/lagos africa/libreville africa/lome africa/luanda africa/lubumbashi africa/lusaka
africa/malabo africa/maputo africa/maseru africa/mbabane africa/mogadishu africa/monrovia africa/nairobi
africa/ndjamena africa/niamey africa/nouakchott africa/ouagadougou africa/porto-novo africa/sao_tome africa/timbuktu
africa/tripoli africa/tunis africa/windhoek america/adak america/anchorage america/anguilla america/antigua
america/araguaina america/argentina/buenos_aires america/argentina/catamarca america/argentina/comodrivadavia
america/argentina/cordoba america/argentina/jujuy america/argentina/la_rioja america/argentina/mendoza
america/argentina/rio_gallegos america/argentina/salta america/argentina/san_juan america/argentina/san_luis
america/argentina/tucuman america/argentina/ushuaia america/aruba america/asuncion america/atikokan america/atka
america/bahia america/bahia_banderas america/barbados america/belem america/belize america/blanc-sablon
america/boa_vista america/bogota america/boise america/buenos_aires america/cambridge_bay america/campo_grande
america/cancun america/caracas america/catamarca america/cayenne america/cayman america/chicago america/chihuahua
america/ciudad_juarez america/coral_harbour america/cordoba america/costa_rica america/coyhaique america/creston
america/cuiaba america/curacao america/danmarkshavn america/dawson america/dawson_creek america/denver america/detroit
america/dominica america/edmonton america/eirunepe america/el_salvador america/ensenada america/fort_nelson
america/fort_wayne america/fortaleza america/glace_bay america/godthab america/goose_bay america/grand_turk
america/grenada america/guadeloupe america/guatemala america/guayaquil america/guyana america/halifax america/havana
america/hermosillo america/indiana/indianapolis america/indiana/knox america/indiana/marengo america/indiana/petersburg
america/indiana/tell_city america/indiana/vevay america/indiana/vincennes america/indiana/winamac america/indianapolis
america/inuvik america/iqaluit america/jamaica america/jujuy america/juneau america/kentucky/louisville
america/kentucky/monticello america/knox_in america/kralendijk america/la_paz america/lima america/los_angeles
america/louisville america/lower_princes america/maceio america/managua america/manaus america/marigot
america/martinique america/matamoros america/mazatlan america/mendoza america/menominee america/merida
america/metlakatla america/mexico_city america/miquelon america/moncton america/monterrey america/montevideo
america/montreal america/montserrat america/nassau america/new_york america/nipigon america/nome america/noronha
america/north_dakota/beulah america/north_dakota/center america/north_dakota/new_salem america/nuuk america/ojinaga
america/panama america/pangnirtung america/paramaribo america/phoenix america/port-au-prince america/port_of_spain
america/porto_acre america/porto_velho america/puerto_rico america/punta_arenas america/rainy_river
america/rankin_inlet america/recife america/regina america/resolute america/rio_branco america/rosario
america/santa_isabel america/santarem america/santiago america/santo_domingo america/sao_paulo america/scoresbysund
america/shiprock america/sitka america/st_barthelemy america/st_johns america/st_kitts america/st_lucia
america/st_thomas america/st_vincent america/swift_current america/tegucigalpa america/thule america/thunder_bay
america/tijuana america/toronto america/tortola america/vancouver america/virgin america/whitehorse america/winnipeg
america/yakutat america/yellowknife antarctica/casey antarctica/davis antarctica/dumontdurville antarctica/macquarie
antarctica/mawson antarctica/mcmurdo antarctica/palmer antarctica/rothera antarctica/south_pole antarctica/syowa
antarctica/troll antarctica/vostok arctic/longyearbyen asia/aden asia/almaty asia/amman asia/anadyr asia/aqtau
asia/aqtobe asia/ashgabat asia/ashkhabad asia/atyrau asia/baghdad asia/bahrain asia/baku asia/bangkok asia/barnaul
asia/beirut asia/bishkek asia/brunei asia/calcutta asia/chita asia/choibalsan asia/chongqing asia/chungking
asia/colombo asia/dacca asia/damascus asia/dhaka asia/dili asia/dubai asia/dushanbe asia/famagusta asia/gaza
asia/harbin asia/hebron asia/ho_chi_minh asia/hong_kong asia/hovd asia/irkutsk asia/istanbul asia/jakarta asia/jayapura
asia/jerusalem asia/kabul asia/kamchatka asia/karachi asia/kashgar asia/kathmandu asia/katmandu asia/khandyga
asia/kolkata asia/krasnoyarsk asia/kuala_lumpur asia/kuching asia/kuwait asia/macao asia/macau asia/magadan
asia/makassar asia/manila asia/muscat asia/nicosia asia/novokuznetsk asia/novosibirsk asia/omsk asia/oral
asia/phnom_penh asia/pontianak asia/pyongyang asia/qatar asia/qostanay asia/qyzylorda asia/rangoon asia/riyadh
asia/saigon asia/sakhalin asia/samarkand asia/seoul asia/shanghai asia/singapore asia/srednekolymsk asia/taipei
asia/tashkent asia/tbilisi asia/tehran asia/tel_aviv asia/thimbu asia/thimphu asia/tokyo asia/tomsk asia/ujung_pandang
asia/ulaanbaatar asia/ulan_bator asia/urumqi asia/ust-nera asia/vientiane asia/vladivostok asia/yakutsk asia/yangon
asia/yekaterinburg asia/yerevan atlantic/azores atlantic/bermuda atlantic/canary atlantic/cape_verde atlantic/faeroe
atlantic/faroe atlantic/jan_mayen atlantic/madeira atlantic/reykjavik atlantic/south_georgia atlantic/st_helena
atlantic/stanley australia/act australia/adelaide australia/brisbane australia/broken_hill australia/canberra
australia/currie australia/darwin australia/eucla australia/hobart australia/lhi australia/lindeman australia/lord_howe
australia/melbourne australia/north australia/nsw australia/perth australia/queensland australia/south australia/sydney
australia/tasmania australia/victoria australia/west australia/yancowinna brazil/acre brazil/denoronha brazil/east
brazil/west canada/atlantic canada/central canada/eastern canada/mountain canada/newfoundland canada/pacific
canada/saskatchewan canada/yukon cet chile/continental chile/easterisland cst6cdt cuba eet egypt eire est est5edt
etc/gmt etc/gmt+0 etc/gmt+1 etc/gmt+10 etc/gmt+11 etc/gmt+12 etc/gmt+2 etc/gmt+3 etc/gmt+4 etc/gmt+5 etc/gmt+6
etc/gmt+7 etc/gmt+8 etc/gmt+9 etc/gmt-0 etc/gmt-1 etc/gmt-10 etc/gmt-11 etc/gmt-12 etc/gmt-13 etc/gmt-14 etc/gmt-2
etc/gmt-3 etc/gmt-4 etc/gmt-5 etc/gmt-6 etc/gmt-7 etc/gmt-8 etc/gmt-9 etc/gmt0 etc/greenwich etc/uct etc/universal
etc/utc etc/zulu europe/amsterdam europe/andorra europe/astrakhan europe/athens europe/belfast europe/belgrade
europe/berlin europe/bratislava europe/brussels europe/bucharest europe/budapest europe/busingen europe/chisinau
europe/copenhagen europe/dublin europe/gibraltar europe/guernsey europe/helsinki europe/isle_of_man europe/istanbul
europe/jersey europe/kaliningrad europe/kiev europe/kirov europe/kyiv europe/lisbon europe/ljubljana europe/london
europe/luxembourg europe/madrid europe/malta europe/mariehamn europe/minsk europe/monaco europe/moscow europe/nicosia
europe/oslo europe/paris europe/podgorica europe/prague europe/riga europe/rome europe/samara europe/san_marino
europe/sarajevo europe/saratov europe/simferopol europe/skopje europe/sofia europe/stockholm europe/tallinn
europe/tirane europe/tiraspol europe/ulyanovsk europe/uzhgorod europe/vaduz europe/vatican europe/vienna europe/vilnius
europe/volgograd europe/warsaw europe/zagreb europe/zaporozhye europe/zurich factory gb gb-eire gmt gmt+0 gmt-0 gmt0
greenwich hongkong hst iceland indian/antananarivo indian/chagos indian/christmas indian/cocos indian/comoro
indian/kerguelen indian/mahe indian/maldives indian/mauritius indian/mayotte indian/reunion iran israel jamaica japan
kwajalein libya met mexico/bajanorte mexico/bajasur mexico/general mst mst7mdt navajo nz nz-chat pacific/apia
pacific/auckland pacific/bougainville pacific/chatham pacific/chuuk pacific/easter pacific/efate pacific/enderbury
pacific/fakaofo pacific/fiji pacific/funafuti pacific/galapagos pacific/gambier pacific/guadalcanal pacific/guam
pacific/honolulu pacific/johnston pacific/kanton pacific/kiritimati pacific/kosrae pacific/kwajalein pacific/majuro
pacific/marquesas pacific/midway pacific/nauru pacific/niue pacific/norfolk pacific/noumea pacific/pago_pago
pacific/palau pacific/pitcairn pacific/pohnpei pacific/ponape pacific/port_moresby pacific/rarotonga pacific/saipan
pacific/samoa pacific/tahiti pacific/tarawa pacific/tongatapu pacific/truk pacific/wake pacific/wallis pacific/yap
poland portugal prc pst8pdt roc rok singapore turkey uct universal us/alaska us/aleutian us/arizona us/central
us/east-indiana us/eastern us/hawaii us/indiana-starke us/michigan us/mountain us/pacific us/samoa utc w-su wet zulu
`;
