BEGIN TRANSACTION;
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL,
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('v3.2.0.a');
CREATE TABLE studies (
	study_id INTEGER NOT NULL, 
	study_name VARCHAR(512) NOT NULL, 
	PRIMARY KEY (study_id)
);
INSERT INTO "studies" VALUES(1,'quick');
CREATE TABLE study_directions (
	study_direction_id INTEGER NOT NULL, 
	direction VARCHAR(8) NOT NULL, 
	study_id INTEGER NOT NULL, 
	objective INTEGER NOT NULL, 
	PRIMARY KEY (study_direction_id), 
	UNIQUE (study_id, objective), 
	FOREIGN KEY(study_id) REFERENCES studies (study_id)
);
INSERT INTO "study_directions" VALUES(1,'MAXIMIZE',1,0);
CREATE TABLE study_system_attributes (
	study_system_attribute_id INTEGER NOT NULL, 
	study_id INTEGER, 
	"key" VARCHAR(512), 
	value_json TEXT, 
	PRIMARY KEY (study_system_attribute_id), 
	UNIQUE (study_id, "key"), 
	FOREIGN KEY(study_id) REFERENCES studies (study_id)
);
CREATE TABLE study_user_attributes (
	study_user_attribute_id INTEGER NOT NULL, 
	study_id INTEGER, 
	"key" VARCHAR(512), 
	value_json TEXT, 
	PRIMARY KEY (study_user_attribute_id), 
	UNIQUE (study_id, "key"), 
	FOREIGN KEY(study_id) REFERENCES studies (study_id)
);
INSERT INTO "study_user_attributes" VALUES(1,1,'samfo.format','1');
INSERT INTO "study_user_attributes" VALUES(2,1,'samfo.fingerprint','{"tuning.space": {"t0": {"low": 0.01, "high": 0.99, "scale": "linear", "choices": null, "integer": false}, "alpha": {"low": 0.01, "high": 0.999, "scale": "near_one", "choices": null, "integer": false}}, "tuning.problems": [["f18", {"dim": 2, "shift": 0.0}, "ea77a3f99f80a020c6e9"]], "algorithm": ["sa_mfo", {"population": 4, "b": 1.0, "t0": 0.9, "t0_as": "acceptance", "alpha": 0.1, "reference": "moth", "max_attempts": 3, "exhausted": "stay"}, "f2d194577ea9a18138b5"], "budget": {"iterations": 5, "evaluations": null, "target": null}, "seed": 0, "tuning.runs": 2, "tuning.tolerance": 0.001, "tuning.sampler": "tpe", "tuning.prune": true}');
CREATE TABLE trial_heartbeats (
	trial_heartbeat_id INTEGER NOT NULL, 
	trial_id INTEGER NOT NULL, 
	heartbeat DATETIME NOT NULL, 
	PRIMARY KEY (trial_heartbeat_id), 
	UNIQUE (trial_id), 
	FOREIGN KEY(trial_id) REFERENCES trials (trial_id)
);
CREATE TABLE trial_intermediate_values (
	trial_intermediate_value_id INTEGER NOT NULL, 
	trial_id INTEGER NOT NULL, 
	step INTEGER NOT NULL, 
	intermediate_value FLOAT, 
	intermediate_value_type VARCHAR(7) NOT NULL, 
	PRIMARY KEY (trial_intermediate_value_id), 
	UNIQUE (trial_id, step), 
	FOREIGN KEY(trial_id) REFERENCES trials (trial_id)
);
INSERT INTO "trial_intermediate_values" VALUES(1,1,0,0.5,'FINITE');
INSERT INTO "trial_intermediate_values" VALUES(2,1,1,0.0,'FINITE');
INSERT INTO "trial_intermediate_values" VALUES(3,2,0,0.5,'FINITE');
INSERT INTO "trial_intermediate_values" VALUES(4,2,1,0.0,'FINITE');
INSERT INTO "trial_intermediate_values" VALUES(5,3,0,0.5,'FINITE');
INSERT INTO "trial_intermediate_values" VALUES(6,3,1,0.0,'FINITE');
CREATE TABLE trial_params (
	param_id INTEGER NOT NULL, 
	trial_id INTEGER, 
	param_name VARCHAR(512), 
	param_value FLOAT, 
	distribution_json TEXT, 
	PRIMARY KEY (param_id), 
	UNIQUE (trial_id, param_name), 
	FOREIGN KEY(trial_id) REFERENCES trials (trial_id)
);
INSERT INTO "trial_params" VALUES(1,1,'t0',0.9,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.01, "high": 0.99, "log": false}}');
INSERT INTO "trial_params" VALUES(2,1,'1-alpha',0.9,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.001, "high": 0.99, "log": true}}');
INSERT INTO "trial_params" VALUES(3,2,'t0',9.63758589512432650714e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.01, "high": 0.99, "log": false}}');
INSERT INTO "trial_params" VALUES(4,2,'1-alpha',1.21595479578933286096e-02,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.001, "high": 0.99, "log": true}}');
INSERT INTO "trial_params" VALUES(5,3,'t0',5.62047754143107702873e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.01, "high": 0.99, "log": false}}');
INSERT INTO "trial_params" VALUES(6,3,'1-alpha',1.68868939274308886393e-03,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.001, "high": 0.99, "log": true}}');
CREATE TABLE trial_system_attributes (
	trial_system_attribute_id INTEGER NOT NULL, 
	trial_id INTEGER, 
	"key" VARCHAR(512), 
	value_json TEXT, 
	PRIMARY KEY (trial_system_attribute_id), 
	UNIQUE (trial_id, "key"), 
	FOREIGN KEY(trial_id) REFERENCES trials (trial_id)
);
INSERT INTO "trial_system_attributes" VALUES(1,1,'fixed_params','{"t0": 0.9, "1-alpha": 0.9}');
CREATE TABLE trial_user_attributes (
	trial_user_attribute_id INTEGER NOT NULL, 
	trial_id INTEGER, 
	"key" VARCHAR(512), 
	value_json TEXT, 
	PRIMARY KEY (trial_user_attribute_id), 
	UNIQUE (trial_id, "key"), 
	FOREIGN KEY(trial_id) REFERENCES trials (trial_id)
);
INSERT INTO "trial_user_attributes" VALUES(1,1,'settings','{"t0": 0.9, "alpha": 0.1}');
INSERT INTO "trial_user_attributes" VALUES(2,1,'runs','2');
INSERT INTO "trial_user_attributes" VALUES(3,1,'merit','[0, 0, -2.093471673035033]');
INSERT INTO "trial_user_attributes" VALUES(4,2,'settings','{"t0": 0.9637585895124327, "alpha": 0.987840452042}');
INSERT INTO "trial_user_attributes" VALUES(5,2,'runs','2');
INSERT INTO "trial_user_attributes" VALUES(6,2,'merit','[0, 0, -2.2507204393272184]');
INSERT INTO "trial_user_attributes" VALUES(7,3,'settings','{"t0": 0.5620477541431077, "alpha": 0.998311310607}');
INSERT INTO "trial_user_attributes" VALUES(8,3,'runs','2');
INSERT INTO "trial_user_attributes" VALUES(9,3,'merit','[0, 0, -2.0653080139130724]');
CREATE TABLE trial_values (
	trial_value_id INTEGER NOT NULL, 
	trial_id INTEGER NOT NULL, 
	objective INTEGER NOT NULL, 
	value FLOAT, 
	value_type VARCHAR(7) NOT NULL, 
	PRIMARY KEY (trial_value_id), 
	UNIQUE (trial_id, objective), 
	FOREIGN KEY(trial_id) REFERENCES trials (trial_id)
);
INSERT INTO "trial_values" VALUES(1,1,0,1.66347146208182111726e-01,'FINITE');
INSERT INTO "trial_values" VALUES(2,2,0,1.65704619704775069077e-01,'FINITE');
INSERT INTO "trial_values" VALUES(3,3,0,1.66465402800687889417e-01,'FINITE');
CREATE TABLE trials (
	trial_id INTEGER NOT NULL, 
	number INTEGER, 
	study_id INTEGER, 
	state VARCHAR(8) NOT NULL, 
	datetime_start DATETIME, 
	datetime_complete DATETIME, 
	PRIMARY KEY (trial_id), 
	FOREIGN KEY(study_id) REFERENCES studies (study_id)
);
INSERT INTO "trials" VALUES(1,0,1,'COMPLETE','2026-01-01 00:00:00.000000','2026-01-01 00:00:00.000000');
INSERT INTO "trials" VALUES(2,1,1,'COMPLETE','2026-01-01 00:00:00.000000','2026-01-01 00:00:00.000000');
INSERT INTO "trials" VALUES(3,2,1,'COMPLETE','2026-01-01 00:00:00.000000','2026-01-01 00:00:00.000000');
CREATE TABLE version_info (
	version_info_id INTEGER NOT NULL, 
	schema_version INTEGER, 
	library_version VARCHAR(256), 
	PRIMARY KEY (version_info_id), 
	CHECK (version_info_id=1)
);
INSERT INTO "version_info" VALUES(1,12,'5.1.0');
COMMIT;
CREATE INDEX ix_trials_study_id ON trials (study_id);
CREATE UNIQUE INDEX ix_studies_study_name ON studies (study_name);
