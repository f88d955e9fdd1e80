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
INSERT INTO "study_user_attributes" VALUES(2,1,'samfo.fingerprint','{"tuning.space": {"step": {"low": 0.0, "high": 1.0, "scale": "linear", "choices": null, "integer": false}}, "tuning.problems": [["bowl", {"function": "objective", "bounds": [[-1.0, 1.0], [-1.0, 1.0]], "dim": 2, "constraints": [], "equality_tolerance": 0.0001, "integrality": null, "vectorized": false, "maximize": false, "optimum": 0.0, "parameters": {"depth": {"by": 1e-05}}}, "9acc34d27e18d20e417b"]], "algorithm": ["walker", {"population": 4, "step": 0.5}, "4bbe899d90efcfb533e1"], "budget": {"iterations": 5, "evaluations": null, "target": null}, "seed": 0, "tuning.runs": 2, "tuning.tolerance": 0.001, "tuning.sampler": "tpe", "tuning.prune": true}');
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
INSERT INTO "trial_intermediate_values" VALUES(1,1,0,1.0,'FINITE');
INSERT INTO "trial_intermediate_values" VALUES(2,1,1,1.0,'FINITE');
INSERT INTO "trial_intermediate_values" VALUES(3,2,0,1.0,'FINITE');
INSERT INTO "trial_intermediate_values" VALUES(4,2,1,1.0,'FINITE');
INSERT INTO "trial_intermediate_values" VALUES(5,3,0,1.0,'FINITE');
INSERT INTO "trial_intermediate_values" VALUES(6,3,1,1.0,'FINITE');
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
INSERT INTO "trial_params" VALUES(1,1,'step',0.5,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(2,2,'step',9.73223050522890487101e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(3,3,'step',5.63314034839905830587e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
CREATE TABLE trial_system_attributes (
	trial_system_attribute_id INTEGER NOT NULL, 
	trial_id INTEGER, 
	"key" VARCHAR(512), 
	value_json TEXT, 
	PRIMARY KEY (trial_system_attribute_id), 
	UNIQUE (trial_id, "key"), 
	FOREIGN KEY(trial_id) REFERENCES trials (trial_id)
);
INSERT INTO "trial_system_attributes" VALUES(1,1,'fixed_params','{"step": 0.5}');
CREATE TABLE trial_user_attributes (
	trial_user_attribute_id INTEGER NOT NULL, 
	trial_id INTEGER, 
	"key" VARCHAR(512), 
	value_json TEXT, 
	PRIMARY KEY (trial_user_attribute_id), 
	UNIQUE (trial_id, "key"), 
	FOREIGN KEY(trial_id) REFERENCES trials (trial_id)
);
INSERT INTO "trial_user_attributes" VALUES(1,1,'settings','{"step": 0.5}');
INSERT INTO "trial_user_attributes" VALUES(2,1,'runs','2');
INSERT INTO "trial_user_attributes" VALUES(3,1,'merit','[2, -8, -0.0]');
INSERT INTO "trial_user_attributes" VALUES(4,2,'settings','{"step": 0.9732230505228905}');
INSERT INTO "trial_user_attributes" VALUES(5,2,'runs','2');
INSERT INTO "trial_user_attributes" VALUES(6,2,'merit','[2, -8, -0.0]');
INSERT INTO "trial_user_attributes" VALUES(7,3,'settings','{"step": 0.5633140348399058}');
INSERT INTO "trial_user_attributes" VALUES(8,3,'runs','2');
INSERT INTO "trial_user_attributes" VALUES(9,3,'merit','[2, -8, -0.0]');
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
INSERT INTO "trial_values" VALUES(1,1,0,1.07689251395619112194e+00,'FINITE');
INSERT INTO "trial_values" VALUES(2,2,0,1.07689251395619112194e+00,'FINITE');
INSERT INTO "trial_values" VALUES(3,3,0,1.07689251395619112194e+00,'FINITE');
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
