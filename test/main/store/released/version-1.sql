-- A workspace as the release with schema version 1 wrote it. Never edit it.
PRAGMA foreign_keys = OFF;
PRAGMA application_id = 1383350884;
PRAGMA user_version = 1;
BEGIN TRANSACTION;
CREATE TABLE current_plans (
    day_id  INTEGER PRIMARY KEY,
    plan_id INTEGER NOT NULL REFERENCES plans ON DELETE CASCADE
  ) STRICT;
INSERT INTO "current_plans" VALUES(1,2);
INSERT INTO "current_plans" VALUES(2,3);
CREATE TABLE days (
    id        INTEGER PRIMARY KEY AUTOINCREMENT,
    date      TEXT NOT NULL,
    name      TEXT NOT NULL,
    settings  TEXT NOT NULL,
    matrix_id INTEGER REFERENCES matrices,
    revision  INTEGER NOT NULL DEFAULT 0
  ) STRICT;
INSERT INTO "days" VALUES(1,'2027-03-01','Matrix','{"windowBounds":"start","detourFactor":1.3,"speedKmh":40,"travel":"automatic","serverUrl":"","serverTableSize":100,"largeOrders":0,"zoneBudgets":{},"balancePercent":null,"keepCoordinates":false}',1,5);
INSERT INTO "days" VALUES(2,'2027-03-02','Lockers','{"windowBounds":"end","detourFactor":1.3,"speedKmh":35,"travel":"automatic","serverUrl":"","serverTableSize":100,"largeOrders":0,"zoneBudgets":{},"balancePercent":null,"keepCoordinates":false}',NULL,7);
CREATE TABLE matrices (
    id      INTEGER PRIMARY KEY AUTOINCREMENT,
    digest  TEXT NOT NULL UNIQUE,
    places  TEXT NOT NULL,
    km      BLOB NOT NULL,
    minutes BLOB NOT NULL
  ) STRICT;
INSERT INTO "matrices" VALUES(1,'d8155c88144a05aaebeb92492e5bd55c93ae52b3903784932872c2ee8b7bced8','["d","007","b","big"]',X'000000000000F87F0000000000000840000000000000244000000000000022400000000000002440000000000000F87F0000000000001040000000000000224000000000000014400000000000002440000000000000F87F0000000000002240000000000000224000000000000022400000000000002240000000000000F87F',X'000000000000F87F0000000000001840000000000000344000000000000022400000000000003440000000000000F87F0000000000002040000000000000224000000000000024400000000000003440000000000000F87F0000000000002240000000000000224000000000000022400000000000002240000000000000F87F');
CREATE TABLE memories (
    kind   TEXT NOT NULL,
    key    TEXT NOT NULL,
    fields TEXT NOT NULL,
    PRIMARY KEY (kind, key)
  ) STRICT;
INSERT INTO "memories" VALUES('position','customers id c1','{"name":"cafesud","address":"1quayst","lat":50.01,"lon":7.01}');
INSERT INTO "memories" VALUES('position','customers name cafesud','{"name":"cafesud","address":"1quayst","lat":50.01,"lon":7.01}');
INSERT INTO "memories" VALUES('position','address 1quayst','{"name":"cafesud","address":"1quayst","lat":50.01,"lon":7.01}');
INSERT INTO "memories" VALUES('position','customers id c2','{"name":"hillbakery","address":"2hillrd","lat":50.03,"lon":7.02}');
INSERT INTO "memories" VALUES('position','customers name hillbakery','{"name":"hillbakery","address":"2hillrd","lat":50.03,"lon":7.02}');
INSERT INTO "memories" VALUES('position','address 2hillrd','{"name":"hillbakery","address":"2hillrd","lat":50.03,"lon":7.02}');
INSERT INTO "memories" VALUES('position','customers id c3','{"name":"farfarm","address":"3moorln","lat":50.4,"lon":7.4}');
INSERT INTO "memories" VALUES('position','customers name farfarm','{"name":"farfarm","address":"3moorln","lat":50.4,"lon":7.4}');
INSERT INTO "memories" VALUES('position','address 3moorln','{"name":"farfarm","address":"3moorln","lat":50.4,"lon":7.4}');
INSERT INTO "memories" VALUES('position','customers id c4','{"name":"gone","address":"4millln","lat":50.02,"lon":7}');
INSERT INTO "memories" VALUES('position','customers name gone','{"name":"gone","address":"4millln","lat":50.02,"lon":7}');
INSERT INTO "memories" VALUES('position','address 4millln','{"name":"gone","address":"4millln","lat":50.02,"lon":7}');
INSERT INTO "memories" VALUES('position','depots id d','{"name":"yard","address":"","lat":50,"lon":7}');
INSERT INTO "memories" VALUES('position','depots name yard','{"name":"yard","address":"","lat":50,"lon":7}');
INSERT INTO "memories" VALUES('position','lockers id L1','{"name":"station","address":"","lat":50.031,"lon":7.021}');
INSERT INTO "memories" VALUES('position','lockers name station','{"name":"station","address":"","lat":50.031,"lon":7.021}');
INSERT INTO "memories" VALUES('position','stations id S1','{"name":"charger","address":"","lat":50.02,"lon":7.03}');
INSERT INTO "memories" VALUES('position','stations name charger','{"name":"charger","address":"","lat":50.02,"lon":7.03}');
INSERT INTO "memories" VALUES('mapping','customers fL2Q7Vd7GxRgMAuNAxXVmz0viYvrPn+C2sRHxJ0GAt0=','{"1":{"field":"name"}}');
INSERT INTO "memories" VALUES('retired ids','2','["c4"]');
CREATE TABLE plan_inputs (
    plan_id      INTEGER PRIMARY KEY REFERENCES plans ON DELETE CASCADE,
    day_id       INTEGER NOT NULL,
    day_revision INTEGER NOT NULL,
    matrix_id    INTEGER REFERENCES matrices,
    input        TEXT NOT NULL
  ) STRICT;
INSERT INTO "plan_inputs" VALUES(1,1,4,1,'{"customers":[{"id":"007","name":"Bakery","address":"","lat":null,"lon":null,"demand":1.5,"volume":0,"pallets":0,"orderType":"delivery","extraDemand":0,"zone":"","serviceMinutes":5,"windows":[],"requires":[],"allowedVehicles":[],"pinnedVehicle":"","pinnedNumber":null,"skipPenalty":null,"delivery":"home","lockerCost":0,"phone":"","notes":"","extra":{"PO":"A-1"}},{"id":"b","name":"=Florist","address":"","lat":null,"lon":null,"demand":2,"volume":0,"pallets":0,"orderType":"delivery","extraDemand":0,"zone":"","serviceMinutes":5,"windows":[],"requires":[],"allowedVehicles":[],"pinnedVehicle":"","pinnedNumber":null,"skipPenalty":null,"delivery":"home","lockerCost":0,"phone":"","notes":"","extra":{}},{"id":"big","name":"Foundry","address":"","lat":null,"lon":null,"demand":1400,"volume":0,"pallets":0,"orderType":"delivery","extraDemand":0,"zone":"","serviceMinutes":5,"windows":[],"requires":[],"allowedVehicles":[],"pinnedVehicle":"","pinnedNumber":null,"skipPenalty":null,"delivery":"home","lockerCost":0,"phone":"","notes":"","extra":{"PO":"C-3"}}],"depots":[{"id":"d","name":"Yard","address":"","lat":null,"lon":null,"open":28800,"close":64800,"extra":{}}],"vehicles":[{"id":"van","name":"Van","depot":"d","endDepot":"","openRoute":false,"count":2,"capacity":1200,"capacityVolume":null,"capacityPallets":null,"fixedCost":10.5,"costPerKm":0.35,"costPerHour":0,"shiftStart":null,"shiftEnd":null,"maxMinutes":null,"maxKm":null,"maxStops":null,"speedFactor":1,"breakMinutes":0,"breakStart":null,"breakEnd":null,"reload":"no","reloadMinutes":0,"rangeKm":null,"weightTonnes":null,"heightMetres":null,"skills":[],"lockedRoutes":[],"extra":{}}],"lockers":[],"stations":[],"settings":{"windowBounds":"start","detourFactor":1.3,"speedKmh":40,"travel":"automatic","serverUrl":"","serverTableSize":100,"largeOrders":0,"zoneBudgets":{},"balancePercent":null,"keepCoordinates":false}}');
INSERT INTO "plan_inputs" VALUES(2,1,4,1,'{"customers":[{"id":"007","name":"Bakery","address":"","lat":null,"lon":null,"demand":1.5,"volume":0,"pallets":0,"orderType":"delivery","extraDemand":0,"zone":"","serviceMinutes":5,"windows":[],"requires":[],"allowedVehicles":[],"pinnedVehicle":"","pinnedNumber":null,"skipPenalty":null,"delivery":"home","lockerCost":0,"phone":"","notes":"","extra":{"PO":"A-1"}},{"id":"b","name":"=Florist","address":"","lat":null,"lon":null,"demand":2,"volume":0,"pallets":0,"orderType":"delivery","extraDemand":0,"zone":"","serviceMinutes":5,"windows":[],"requires":[],"allowedVehicles":[],"pinnedVehicle":"","pinnedNumber":null,"skipPenalty":null,"delivery":"home","lockerCost":0,"phone":"","notes":"","extra":{}},{"id":"big","name":"Foundry","address":"","lat":null,"lon":null,"demand":1400,"volume":0,"pallets":0,"orderType":"delivery","extraDemand":0,"zone":"","serviceMinutes":5,"windows":[],"requires":[],"allowedVehicles":[],"pinnedVehicle":"","pinnedNumber":null,"skipPenalty":null,"delivery":"home","lockerCost":0,"phone":"","notes":"","extra":{"PO":"C-3"}}],"depots":[{"id":"d","name":"Yard","address":"","lat":null,"lon":null,"open":28800,"close":64800,"extra":{}}],"vehicles":[{"id":"van","name":"Van","depot":"d","endDepot":"","openRoute":false,"count":2,"capacity":1200,"capacityVolume":null,"capacityPallets":null,"fixedCost":10.5,"costPerKm":0.35,"costPerHour":0,"shiftStart":null,"shiftEnd":null,"maxMinutes":null,"maxKm":null,"maxStops":null,"speedFactor":1,"breakMinutes":0,"breakStart":null,"breakEnd":null,"reload":"no","reloadMinutes":0,"rangeKm":null,"weightTonnes":null,"heightMetres":null,"skills":[],"lockedRoutes":[],"extra":{}}],"lockers":[],"stations":[],"settings":{"windowBounds":"start","detourFactor":1.3,"speedKmh":40,"travel":"automatic","serverUrl":"","serverTableSize":100,"largeOrders":0,"zoneBudgets":{},"balancePercent":null,"keepCoordinates":false}}');
INSERT INTO "plan_inputs" VALUES(3,2,7,NULL,'{"customers":[{"id":"c1","name":"Café ''Süd''","address":"1 Quay St","lat":50.01,"lon":7.01,"demand":2.5,"volume":0,"pallets":0,"orderType":"delivery","extraDemand":0,"zone":"","serviceMinutes":5,"windows":[{"start":28800,"end":36000},{"start":50400,"end":57600}],"requires":["cold"],"allowedVehicles":[],"pinnedVehicle":"","pinnedNumber":null,"skipPenalty":null,"delivery":"home","lockerCost":0,"phone":"","notes":"Ring twice, then wait","extra":{}},{"id":"c2","name":"Hill Bakery","address":"2 Hill Rd","lat":50.03,"lon":7.02,"demand":1,"volume":0,"pallets":0,"orderType":"delivery","extraDemand":0,"zone":"","serviceMinutes":5,"windows":[],"requires":[],"allowedVehicles":[],"pinnedVehicle":"","pinnedNumber":null,"skipPenalty":null,"delivery":"locker","lockerCost":0.5,"phone":"","notes":"","extra":{}},{"id":"c3","name":"Far Farm","address":"3 Moor Ln","lat":50.4,"lon":7.4,"demand":1,"volume":0,"pallets":0,"orderType":"delivery","extraDemand":0,"zone":"","serviceMinutes":5,"windows":[],"requires":[],"allowedVehicles":[],"pinnedVehicle":"","pinnedNumber":null,"skipPenalty":2,"delivery":"home","lockerCost":0,"phone":"","notes":"","extra":{}}],"depots":[{"id":"d","name":"Yard","address":"","lat":50,"lon":7,"open":25200,"close":64800,"extra":{}}],"vehicles":[{"id":"van","name":"Van","depot":"d","endDepot":"","openRoute":false,"count":2,"capacity":10,"capacityVolume":null,"capacityPallets":null,"fixedCost":0,"costPerKm":1,"costPerHour":12,"shiftStart":null,"shiftEnd":null,"maxMinutes":null,"maxKm":null,"maxStops":null,"speedFactor":1,"breakMinutes":0,"breakStart":null,"breakEnd":null,"reload":"no","reloadMinutes":0,"rangeKm":200,"weightTonnes":null,"heightMetres":null,"skills":["cold"],"lockedRoutes":[],"extra":{}}],"lockers":[{"id":"L1","name":"Station","address":"","lat":50.031,"lon":7.021,"capacity":5,"radiusKm":2,"serviceMinutes":0,"open":null,"close":null,"extra":{}}],"stations":[{"id":"S1","name":"Charger","address":"","lat":50.02,"lon":7.03,"serviceMinutes":20,"open":null,"close":null,"extra":{}}],"settings":{"windowBounds":"end","detourFactor":1.3,"speedKmh":35,"travel":"automatic","serverUrl":"","serverTableSize":100,"largeOrders":0,"zoneBudgets":{},"balancePercent":null,"keepCoordinates":false}}');
CREATE TABLE plans (
    id         INTEGER PRIMARY KEY AUTOINCREMENT,
    day_id     INTEGER NOT NULL REFERENCES days ON DELETE CASCADE,
    name       TEXT NOT NULL,
    created_at TEXT NOT NULL,
    state      TEXT NOT NULL,
    failure    TEXT,
    result     TEXT NOT NULL,
    history    TEXT NOT NULL,
    -- Of a plan changed by hand: what the run that it came from proved.
    proof      TEXT
  ) STRICT;
INSERT INTO "plans" VALUES(1,1,'Plan 1','2026-12-21T06:12:51.947Z','finished',NULL,'{"status":"optimal","cost":14.7,"bound":14.7,"gap":0,"seconds":0.639159399,"routes":[{"vehicle":"van","label":"Van 1","number":1,"depot":"d","departure":28800,"return":30840,"km":12,"cost":14.7,"load":3.5,"stops":[{"id":"007","arrival":29160,"start":29160,"end":29460,"km":3,"loadAfter":2},{"id":"b","arrival":29940,"start":29940,"end":30240,"km":4,"loadAfter":0}]}],"unserved":[{"id":"big","kind":"impossible","reason":"Its load is 1,400; the largest vehicle carries 1,200."}],"travel":{"source":"matrix","estimated":false,"description":"Distances and times come from the imported matrix."},"statistics":{"nodes":1,"cuts":0,"seconds":{"lp":0.02530079699999999,"pricing":0.004363153999999895},"peakMegabytes":171},"warnings":[]}','[{"seconds":0.4572362099999999,"cost":14.7,"bound":null,"unserved":1},{"seconds":0.618238751,"cost":14.7,"bound":2.65565,"unserved":1},{"seconds":0.639159399,"cost":14.7,"bound":14.7,"unserved":1}]',NULL);
INSERT INTO "plans" VALUES(2,1,'Two vans','2026-12-21T06:12:52.838Z','finished',NULL,'{"status":"feasible","cost":30.8,"bound":14.7,"gap":0.5227272727272727,"seconds":0,"routes":[{"vehicle":"van","label":"Van 1","number":1,"depot":"d","departure":28800,"return":30660,"km":13,"cost":15.05,"load":1.5,"stops":[{"id":"007","arrival":29160,"start":29160,"end":29460,"km":3,"loadAfter":0}],"driver":"Early shift"},{"vehicle":"van","label":"Van 2","number":2,"depot":"d","departure":28800,"return":30900,"km":15,"cost":15.75,"load":2,"stops":[{"id":"b","arrival":30000,"start":30000,"end":30300,"km":10,"loadAfter":0}]}],"unserved":[{"id":"big","kind":"impossible","reason":"Its load is 1,400; the largest vehicle carries 1,200."}],"travel":{"source":"matrix","estimated":false,"description":"Distances and times come from the imported matrix."},"statistics":{"nodes":0,"cuts":0,"seconds":{}},"warnings":[],"brokenRules":[],"underPins":false,"byHand":true}','[]','{"bound":14.7,"leftOut":1,"pins":[],"proven":true,"problem":"23c44f82f7fe496bf75aa279536000648b1982f4983fb0d047751d2cb310bd48"}');
INSERT INTO "plans" VALUES(3,2,'Plan 1','2026-12-21T06:12:52.976Z','finished',NULL,'{"status":"optimal","cost":16.674666666666667,"bound":16.674666666666667,"gap":0,"seconds":0.721860531,"routes":[{"vehicle":"van","label":"Van 1","number":1,"depot":"d","departure":28623,"return":29933,"km":9.808,"cost":14.174666666666667,"load":3.5,"stops":[{"id":"c1","arrival":28800,"start":28800,"end":29100,"km":1.718,"loadAfter":1},{"id":"L1","kind":"locker","parcels":["c2"],"arrival":29430,"start":29430,"end":29430,"km":3.203,"loadAfter":0}]}],"unserved":[{"id":"c3","kind":"optional","reason":"Left out at its penalty of 2: adding it to Van 1 would cost 172.3."}],"lockerCost":0.5,"skipCost":2,"travel":{"source":"estimate","estimated":true,"description":"Distances and times are estimates: straight lines × 1.3, driven at 35 km/h."},"statistics":{"nodes":1,"cuts":0,"seconds":{"lp":0.028960875999999983,"pricing":0.00844004199999995},"peakMegabytes":183},"warnings":[]}','[{"seconds":0.43629198199999997,"cost":16.674666666666667,"bound":null,"unserved":0},{"seconds":0.6142839689999999,"cost":16.674666666666667,"bound":5.967,"unserved":0},{"seconds":0.721860531,"cost":16.674666666666667,"bound":16.674666666666667,"unserved":0}]',NULL);
CREATE TABLE preferences (
    id     INTEGER PRIMARY KEY CHECK (id = 1),
    fields TEXT NOT NULL
  ) STRICT;
INSERT INTO "preferences" VALUES(1,'{"onlineTiles":false,"lastDayId":2,"timeLimitSeconds":60,"distanceUnit":"mi","clock":"24h","currency":"GBP","paper":"A4","theme":"dark"}');
CREATE TABLE records (
    day_id   INTEGER NOT NULL REFERENCES days ON DELETE CASCADE,
    kind     TEXT NOT NULL,
    id       TEXT NOT NULL,
    position INTEGER NOT NULL,
    fields   TEXT NOT NULL,
    PRIMARY KEY (day_id, kind, id)
  ) STRICT;
INSERT INTO "records" VALUES(1,'customers','007',0,'{"id":"007","name":"Bakery","address":"","lat":null,"lon":null,"demand":1.5,"volume":0,"pallets":0,"orderType":"delivery","extraDemand":0,"zone":"","serviceMinutes":5,"windows":[],"requires":[],"allowedVehicles":[],"pinnedVehicle":"","pinnedNumber":null,"skipPenalty":null,"delivery":"home","lockerCost":0,"phone":"","notes":"","extra":{"PO":"A-1"}}');
INSERT INTO "records" VALUES(1,'customers','b',1,'{"id":"b","name":"=Florist","address":"","lat":null,"lon":null,"demand":2,"volume":0,"pallets":0,"orderType":"delivery","extraDemand":0,"zone":"","serviceMinutes":5,"windows":[],"requires":[],"allowedVehicles":[],"pinnedVehicle":"van","pinnedNumber":2,"skipPenalty":null,"delivery":"home","lockerCost":0,"phone":"","notes":"","extra":{}}');
INSERT INTO "records" VALUES(1,'customers','big',2,'{"id":"big","name":"Foundry","address":"","lat":null,"lon":null,"demand":1400,"volume":0,"pallets":0,"orderType":"delivery","extraDemand":0,"zone":"","serviceMinutes":5,"windows":[],"requires":[],"allowedVehicles":[],"pinnedVehicle":"","pinnedNumber":null,"skipPenalty":null,"delivery":"home","lockerCost":0,"phone":"","notes":"","extra":{"PO":"C-3"}}');
INSERT INTO "records" VALUES(1,'depots','d',0,'{"id":"d","name":"Yard","address":"","lat":null,"lon":null,"open":28800,"close":64800,"extra":{}}');
INSERT INTO "records" VALUES(1,'vehicles','van',0,'{"id":"van","name":"Van","depot":"d","endDepot":"","openRoute":false,"count":2,"capacity":1200,"capacityVolume":null,"capacityPallets":null,"fixedCost":10.5,"costPerKm":0.35,"costPerHour":0,"shiftStart":null,"shiftEnd":null,"maxMinutes":null,"maxKm":null,"maxStops":null,"speedFactor":1,"breakMinutes":0,"breakStart":null,"breakEnd":null,"reload":"no","reloadMinutes":0,"rangeKm":null,"weightTonnes":null,"heightMetres":null,"skills":[],"lockedRoutes":[],"extra":{}}');
INSERT INTO "records" VALUES(2,'customers','c1',0,'{"id":"c1","name":"Café ''Süd''","address":"1 Quay St","lat":50.01,"lon":7.01,"demand":2.5,"volume":0,"pallets":0,"orderType":"delivery","extraDemand":0,"zone":"","serviceMinutes":5,"windows":[{"start":28800,"end":36000},{"start":50400,"end":57600}],"requires":["cold"],"allowedVehicles":[],"pinnedVehicle":"","pinnedNumber":null,"skipPenalty":null,"delivery":"home","lockerCost":0,"phone":"","notes":"Ring twice, then wait","extra":{}}');
INSERT INTO "records" VALUES(2,'customers','c2',1,'{"id":"c2","name":"Hill Bakery","address":"2 Hill Rd","lat":50.03,"lon":7.02,"demand":1,"volume":0,"pallets":0,"orderType":"delivery","extraDemand":0,"zone":"","serviceMinutes":5,"windows":[],"requires":[],"allowedVehicles":[],"pinnedVehicle":"","pinnedNumber":null,"skipPenalty":null,"delivery":"locker","lockerCost":0.5,"phone":"","notes":"","extra":{}}');
INSERT INTO "records" VALUES(2,'customers','c3',2,'{"id":"c3","name":"Far Farm","address":"3 Moor Ln","lat":50.4,"lon":7.4,"demand":1,"volume":0,"pallets":0,"orderType":"delivery","extraDemand":0,"zone":"","serviceMinutes":5,"windows":[],"requires":[],"allowedVehicles":[],"pinnedVehicle":"","pinnedNumber":null,"skipPenalty":2,"delivery":"home","lockerCost":0,"phone":"","notes":"","extra":{}}');
INSERT INTO "records" VALUES(2,'depots','d',0,'{"id":"d","name":"Yard","address":"","lat":50,"lon":7,"open":25200,"close":64800,"extra":{}}');
INSERT INTO "records" VALUES(2,'vehicles','van',0,'{"id":"van","name":"Van","depot":"d","endDepot":"","openRoute":false,"count":2,"capacity":10,"capacityVolume":null,"capacityPallets":null,"fixedCost":0,"costPerKm":1,"costPerHour":12,"shiftStart":null,"shiftEnd":null,"maxMinutes":null,"maxKm":null,"maxStops":null,"speedFactor":1,"breakMinutes":0,"breakStart":null,"breakEnd":null,"reload":"no","reloadMinutes":0,"rangeKm":200,"weightTonnes":null,"heightMetres":null,"skills":["cold"],"lockedRoutes":[],"extra":{}}');
INSERT INTO "records" VALUES(2,'lockers','L1',0,'{"id":"L1","name":"Station","address":"","lat":50.031,"lon":7.021,"capacity":5,"radiusKm":2,"serviceMinutes":0,"open":null,"close":null,"extra":{}}');
INSERT INTO "records" VALUES(2,'stations','S1',0,'{"id":"S1","name":"Charger","address":"","lat":50.02,"lon":7.03,"serviceMinutes":20,"open":null,"close":null,"extra":{}}');
CREATE INDEX days_by_date ON days (date);
CREATE INDEX plans_by_day ON plans (day_id);
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('days',2);
INSERT INTO "sqlite_sequence" VALUES('matrices',1);
INSERT INTO "sqlite_sequence" VALUES('plans',3);
COMMIT;
