-- A playground database of version 1, cut down to one trip and its cities.
create table cities (
  id integer primary key, name text not null, country text not null,
  population integer not null, latitude real not null, longitude real not null
);
create index cities_by_population on cities (population);
create index cities_by_name on cities (name);
create index cities_by_country on cities (country, population desc);
create virtual table city_words using fts5 (name, country, content = '', prefix = '1 2 3', tokenize = 'unicode61 remove_diacritics 2');
create table trips (id integer primary key autoincrement, name text not null);
create table stops (
  id integer primary key autoincrement,
  trip_id integer not null references trips on delete cascade,
  city_id integer not null references cities,
  position integer not null, nights integer not null default 2, note text not null default ''
);
pragma user_version = 1;

insert into cities values
  (2657896, 'Zürich', 'Switzerland', 341730, 47.36667, 8.55),
  (3164603, 'Venice', 'Italy', 51298, 45.43713, 12.33265);
insert into city_words (rowid, name, country) select id, name, country from cities;
insert into trips values (7, 'Lakes');
insert into stops values (11, 7, 2657896, 1, 5, 'Swim'), (12, 7, 3164603, 0, 0, '');
