BEGIN TRANSACTION;
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL,
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('f4a9b2c7d1e6');
CREATE TABLE "assessments" (
	assessment_id VARCHAR(50) NOT NULL, 
	trace_id VARCHAR(50) NOT NULL, 
	name VARCHAR(250) NOT NULL, 
	assessment_type VARCHAR(20) NOT NULL, 
	value TEXT NOT NULL, 
	error TEXT, 
	created_timestamp BIGINT NOT NULL, 
	last_updated_timestamp BIGINT NOT NULL, 
	source_type VARCHAR(50) NOT NULL, 
	source_id VARCHAR(250), 
	run_id VARCHAR(32), 
	span_id VARCHAR(50), 
	rationale TEXT, 
	overrides VARCHAR(50), 
	valid BOOLEAN NOT NULL, 
	assessment_metadata TEXT, 
	experiment_id INTEGER, 
	trace_timestamp_ms BIGINT, 
	aggregate_value FLOAT, 
	is_numeric_value BOOLEAN DEFAULT 0 NOT NULL,
	CONSTRAINT assessments_pk PRIMARY KEY (assessment_id),
	CONSTRAINT fk_assessments_trace_id FOREIGN KEY(trace_id) REFERENCES trace_info (request_id) ON DELETE CASCADE
);
CREATE TABLE budget_policies (
	budget_policy_id VARCHAR(36) NOT NULL, 
	budget_unit VARCHAR(32) NOT NULL, 
	budget_amount FLOAT NOT NULL, 
	duration_unit VARCHAR(32) NOT NULL, 
	duration_value INTEGER NOT NULL, 
	target_scope VARCHAR(32) NOT NULL, 
	budget_action VARCHAR(32) NOT NULL, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, target_value VARCHAR(255),
	CONSTRAINT budget_policies_pk PRIMARY KEY (budget_policy_id)
);
CREATE TABLE "datasets" (
	dataset_uuid VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(500) NOT NULL, 
	digest VARCHAR(36) NOT NULL, 
	dataset_source_type VARCHAR(36) NOT NULL, 
	dataset_source TEXT NOT NULL, 
	dataset_schema TEXT, 
	dataset_profile TEXT,
	CONSTRAINT dataset_pk PRIMARY KEY (experiment_id, name, digest),
	CONSTRAINT fk_datasets_experiment_id_experiments FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE
);
CREATE TABLE endpoint_bindings (
	endpoint_id VARCHAR(36) NOT NULL, 
	resource_type VARCHAR(50) NOT NULL, 
	resource_id VARCHAR(255) NOT NULL, 
	created_at BIGINT NOT NULL, 
	created_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), display_name VARCHAR(255),
	CONSTRAINT endpoint_bindings_pk PRIMARY KEY (endpoint_id, resource_type, resource_id),
	CONSTRAINT fk_endpoint_bindings_endpoint_id FOREIGN KEY(endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE CASCADE
);
CREATE TABLE endpoint_model_mappings (
	mapping_id VARCHAR(36) NOT NULL, 
	endpoint_id VARCHAR(36) NOT NULL, 
	model_definition_id VARCHAR(36) NOT NULL, 
	weight FLOAT NOT NULL, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, linkage_type VARCHAR(64) DEFAULT 'PRIMARY' NOT NULL, fallback_order INTEGER,
	CONSTRAINT endpoint_model_mappings_pk PRIMARY KEY (mapping_id),
	CONSTRAINT fk_endpoint_model_mappings_endpoint_id FOREIGN KEY(endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE CASCADE,
	CONSTRAINT fk_endpoint_model_mappings_model_definition_id FOREIGN KEY(model_definition_id) REFERENCES model_definitions (model_definition_id)
);
CREATE TABLE endpoint_tags (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(5000), 
	endpoint_id VARCHAR(36) NOT NULL,
	CONSTRAINT endpoint_tag_pk PRIMARY KEY ("key", endpoint_id),
	CONSTRAINT fk_endpoint_tags_endpoint_id FOREIGN KEY(endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE CASCADE
);
CREATE TABLE "endpoints" (
	endpoint_id VARCHAR(36) NOT NULL, 
	name VARCHAR(255), 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	routing_strategy VARCHAR(64), 
	fallback_config_json TEXT, 
	experiment_id INTEGER, 
	usage_tracking BOOLEAN DEFAULT '0' NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL,
	CONSTRAINT endpoints_pk PRIMARY KEY (endpoint_id),
	CONSTRAINT fk_endpoints_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE SET NULL,
	CONSTRAINT uq_endpoints_workspace_name UNIQUE (workspace, name)
);
CREATE TABLE entity_associations (
	association_id VARCHAR(36) NOT NULL, 
	source_type VARCHAR(36) NOT NULL, 
	source_id VARCHAR(36) NOT NULL, 
	destination_type VARCHAR(36) NOT NULL, 
	destination_id VARCHAR(36) NOT NULL, 
	created_time BIGINT,
	CONSTRAINT entity_associations_pk PRIMARY KEY (source_type, source_id, destination_type, destination_id)
);
CREATE TABLE "evaluation_dataset_records" (
	dataset_record_id VARCHAR(36) NOT NULL, 
	dataset_id VARCHAR(36) NOT NULL, 
	inputs JSON NOT NULL, 
	expectations JSON, 
	tags JSON, 
	source JSON, 
	source_id VARCHAR(36), 
	source_type VARCHAR(255), 
	created_time BIGINT, 
	last_update_time BIGINT, 
	created_by VARCHAR(255), 
	last_updated_by VARCHAR(255), 
	input_hash VARCHAR(64) NOT NULL, outputs JSON,
	CONSTRAINT evaluation_dataset_records_pk PRIMARY KEY (dataset_record_id),
	CONSTRAINT fk_evaluation_dataset_records_dataset_id FOREIGN KEY(dataset_id) REFERENCES evaluation_datasets (dataset_id) ON DELETE CASCADE,
	CONSTRAINT unique_dataset_input UNIQUE (dataset_id, input_hash)
);
CREATE TABLE evaluation_dataset_tags (
	dataset_id VARCHAR(36) NOT NULL, 
	"key" VARCHAR(255) NOT NULL, 
	value VARCHAR(5000),
	CONSTRAINT evaluation_dataset_tags_pk PRIMARY KEY (dataset_id, "key"),
	CONSTRAINT fk_evaluation_dataset_tags_dataset_id FOREIGN KEY(dataset_id) REFERENCES evaluation_datasets (dataset_id) ON DELETE CASCADE
);
CREATE TABLE "evaluation_datasets" (
	dataset_id VARCHAR(36) NOT NULL, 
	name VARCHAR(255) NOT NULL, 
	schema TEXT, 
	profile TEXT, 
	digest VARCHAR(64), 
	created_time BIGINT, 
	last_update_time BIGINT, 
	created_by VARCHAR(255), 
	last_updated_by VARCHAR(255), 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL,
	CONSTRAINT evaluation_datasets_pk PRIMARY KEY (dataset_id)
);
CREATE TABLE "experiment_tags" (
	"key" VARCHAR(250) NOT NULL, 
	value TEXT, 
	experiment_id INTEGER NOT NULL,
	CONSTRAINT experiment_tag_pk PRIMARY KEY ("key", experiment_id),
	FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id)
);
INSERT INTO "experiment_tags" VALUES('samfo.format','1',1);
INSERT INTO "experiment_tags" VALUES('mlflow.experimentKind','custom_model_development',1);
INSERT INTO "experiment_tags" VALUES('samfo.study','own',1);
INSERT INTO "experiment_tags" VALUES('samfo.planned_runs','12',1);
INSERT INTO "experiment_tags" VALUES('samfo.format','1',2);
INSERT INTO "experiment_tags" VALUES('mlflow.experimentKind','custom_model_development',2);
INSERT INTO "experiment_tags" VALUES('samfo.format','1',3);
INSERT INTO "experiment_tags" VALUES('mlflow.experimentKind','custom_model_development',3);
CREATE TABLE "experiments" (
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	artifact_location VARCHAR(256), 
	lifecycle_stage VARCHAR(32), 
	creation_time BIGINT, 
	last_update_time BIGINT, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL,
	CONSTRAINT experiment_pk PRIMARY KEY (experiment_id),
	CONSTRAINT experiments_lifecycle_stage CHECK (lifecycle_stage IN ('active', 'deleted')),
	CONSTRAINT uq_experiments_workspace_name UNIQUE (workspace, name)
);
INSERT INTO "experiments" VALUES(0,'Default','mlruns/0','active',1798153742682,1798153742682,'default');
INSERT INTO "experiments" VALUES(1,'notebook','mlruns/artifacts/1c764fd7c19b','active',1798153742743,1798153742743,'default');
INSERT INTO "experiments" VALUES(2,'tuning','mlruns/artifacts/3c738976c355','active',1798153776093,1798153776093,'default');
INSERT INTO "experiments" VALUES(3,'beam','mlruns/artifacts/a2866b7dadbb','active',1798153895688,1798153895688,'default');
CREATE TABLE guardrail_configs (
	endpoint_id VARCHAR(36) NOT NULL, 
	guardrail_id VARCHAR(36) NOT NULL, 
	execution_order INTEGER, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL,
	CONSTRAINT fk_guardrail_configs_endpoint_id FOREIGN KEY(endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE CASCADE,
	CONSTRAINT fk_guardrail_configs_guardrail_id FOREIGN KEY(guardrail_id) REFERENCES guardrails (guardrail_id) ON DELETE CASCADE,
	CONSTRAINT guardrail_configs_pk PRIMARY KEY (endpoint_id, guardrail_id)
);
CREATE TABLE guardrails (
	guardrail_id VARCHAR(36) NOT NULL, 
	name VARCHAR(255) NOT NULL, 
	scorer_id VARCHAR(36) NOT NULL, 
	scorer_version INTEGER NOT NULL, 
	stage VARCHAR(32) NOT NULL, 
	action VARCHAR(32) NOT NULL, 
	action_endpoint_id VARCHAR(36), 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL,
	CONSTRAINT fk_guardrails_action_endpoint_id FOREIGN KEY(action_endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE SET NULL,
	CONSTRAINT fk_guardrails_scorer_version FOREIGN KEY(scorer_id, scorer_version) REFERENCES scorer_versions (scorer_id, scorer_version),
	CONSTRAINT guardrails_pk PRIMARY KEY (guardrail_id)
);
CREATE TABLE input_tags (
	input_uuid VARCHAR(36) NOT NULL, 
	name VARCHAR(255) NOT NULL, 
	value VARCHAR(500) NOT NULL,
	CONSTRAINT input_tags_pk PRIMARY KEY (input_uuid, name)
);
CREATE TABLE inputs (
	input_uuid VARCHAR(36) NOT NULL, 
	source_type VARCHAR(36) NOT NULL, 
	source_id VARCHAR(36) NOT NULL, 
	destination_type VARCHAR(36) NOT NULL, 
	destination_id VARCHAR(36) NOT NULL, step BIGINT DEFAULT '0' NOT NULL,
	CONSTRAINT inputs_pk PRIMARY KEY (source_type, source_id, destination_type, destination_id)
);
CREATE TABLE issue_categories (
	issue_id VARCHAR(36) NOT NULL, 
	category_hash VARCHAR(64) NOT NULL, 
	category TEXT NOT NULL,
	CONSTRAINT fk_issue_categories_issue_id FOREIGN KEY(issue_id) REFERENCES issues (issue_id) ON DELETE CASCADE,
	CONSTRAINT issue_categories_pk PRIMARY KEY (issue_id, category_hash)
);
CREATE TABLE issues (
	issue_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(250) NOT NULL, 
	description TEXT NOT NULL, 
	status VARCHAR(50) NOT NULL, 
	severity VARCHAR(50), 
	root_causes TEXT, 
	source_run_id VARCHAR(32), 
	categories TEXT, 
	created_timestamp BIGINT NOT NULL, 
	last_updated_timestamp BIGINT NOT NULL, 
	created_by VARCHAR(255), last_seen_timestamp BIGINT, last_updated_by VARCHAR(255), metadata TEXT,
	CONSTRAINT fk_issues_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE,
	CONSTRAINT fk_issues_source_run_id FOREIGN KEY(source_run_id) REFERENCES runs (run_uuid) ON DELETE SET NULL,
	CONSTRAINT issues_pk PRIMARY KEY (issue_id)
);
CREATE TABLE job_locks (
	lock_key VARCHAR(255) NOT NULL, 
	job_id VARCHAR(36) NOT NULL, 
	acquired_at BIGINT NOT NULL,
	CONSTRAINT fk_job_locks_job_id FOREIGN KEY(job_id) REFERENCES jobs (id) ON DELETE CASCADE,
	CONSTRAINT job_locks_pk PRIMARY KEY (lock_key)
);
CREATE TABLE "jobs" (
	id VARCHAR(36) NOT NULL, 
	creation_time BIGINT NOT NULL, 
	job_name VARCHAR(500) NOT NULL, 
	params TEXT NOT NULL, 
	timeout FLOAT, 
	status INTEGER NOT NULL, 
	result TEXT, 
	retry_count INTEGER NOT NULL, 
	last_update_time BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, status_details JSON, creator VARCHAR(255), executor_backend VARCHAR(255), lease_expires_at BIGINT, status_message TEXT, progress JSON, progress_updated_at BIGINT, token_hash VARCHAR(64), scoped_permissions JSON, next_attempt_at BIGINT,
	CONSTRAINT jobs_pk PRIMARY KEY (id)
);
CREATE TABLE label_schemas (
	schema_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(250) NOT NULL, 
	type VARCHAR(16) NOT NULL, 
	instruction TEXT, 
	enable_comment BOOLEAN DEFAULT '0' NOT NULL, 
	input_type VARCHAR(32) NOT NULL, 
	input_config TEXT NOT NULL, 
	created_by VARCHAR(255), 
	created_time BIGINT NOT NULL, 
	last_update_time BIGINT NOT NULL, 
	is_default BOOLEAN DEFAULT 0 NOT NULL,
	CONSTRAINT fk_label_schemas_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE,
	CONSTRAINT label_schemas_pk PRIMARY KEY (schema_id),
	CONSTRAINT uq_label_schemas_exp_name UNIQUE (experiment_id, name)
);
CREATE TABLE "latest_metrics" (
	"key" VARCHAR(250) NOT NULL, 
	value FLOAT NOT NULL, 
	timestamp BIGINT, 
	step BIGINT NOT NULL, 
	is_nan BOOLEAN NOT NULL, 
	run_uuid VARCHAR(32) NOT NULL,
	CHECK (is_nan IN (0, 1)),
	CONSTRAINT latest_metric_pk PRIMARY KEY ("key", run_uuid),
	FOREIGN KEY(run_uuid) REFERENCES runs (run_uuid)
);
INSERT INTO "latest_metrics" VALUES('seconds',8.44351939999796741176e-02,1798153744420,20,0,'c0eef6104ffe4c5985c5c078900e6a39');
INSERT INTO "latest_metrics" VALUES('error',2.46489082124845809013e-03,1798153744420,20,0,'c0eef6104ffe4c5985c5c078900e6a39');
INSERT INTO "latest_metrics" VALUES('best',2.46489082124845809013e-03,1798153744420,20,0,'c0eef6104ffe4c5985c5c078900e6a39');
INSERT INTO "latest_metrics" VALUES('evaluations',20.0,1798153744420,20,0,'c0eef6104ffe4c5985c5c078900e6a39');
INSERT INTO "latest_metrics" VALUES('iterations',5.0,1798153744420,20,0,'c0eef6104ffe4c5985c5c078900e6a39');
INSERT INTO "latest_metrics" VALUES('violation',0.0,1798153744420,20,0,'c0eef6104ffe4c5985c5c078900e6a39');
INSERT INTO "latest_metrics" VALUES('error',3.79198724601086199076e-03,1798153744437,20,0,'a591b18781dc4f209c1312cf0a97b149');
INSERT INTO "latest_metrics" VALUES('evaluations',20.0,1798153744437,20,0,'a591b18781dc4f209c1312cf0a97b149');
INSERT INTO "latest_metrics" VALUES('iterations',5.0,1798153744437,20,0,'a591b18781dc4f209c1312cf0a97b149');
INSERT INTO "latest_metrics" VALUES('violation',0.0,1798153744437,20,0,'a591b18781dc4f209c1312cf0a97b149');
INSERT INTO "latest_metrics" VALUES('best',3.79198724601086199076e-03,1798153744437,20,0,'a591b18781dc4f209c1312cf0a97b149');
INSERT INTO "latest_metrics" VALUES('seconds',2.74777219999577937414e-02,1798153744437,20,0,'a591b18781dc4f209c1312cf0a97b149');
INSERT INTO "latest_metrics" VALUES('median_best',0.00312843903362966,1798153744881,2,0,'31c8665c7d3c439dabf63169f1910f54');
INSERT INTO "latest_metrics" VALUES('median_error',0.00312843903362966,1798153744881,2,0,'31c8665c7d3c439dabf63169f1910f54');
INSERT INTO "latest_metrics" VALUES('median_evaluations',20.0,1798153744881,2,0,'31c8665c7d3c439dabf63169f1910f54');
INSERT INTO "latest_metrics" VALUES('seconds',2.07734539999933076614e-02,1798153745004,20,0,'2992e9c711fe4343b1f15df9121f9dbe');
INSERT INTO "latest_metrics" VALUES('evaluations',20.0,1798153745004,20,0,'2992e9c711fe4343b1f15df9121f9dbe');
INSERT INTO "latest_metrics" VALUES('iterations',5.0,1798153745004,20,0,'2992e9c711fe4343b1f15df9121f9dbe');
INSERT INTO "latest_metrics" VALUES('error',4.13682896785031242736e-02,1798153745004,20,0,'2992e9c711fe4343b1f15df9121f9dbe');
INSERT INTO "latest_metrics" VALUES('violation',0.0,1798153745004,20,0,'2992e9c711fe4343b1f15df9121f9dbe');
INSERT INTO "latest_metrics" VALUES('best',4.13682896785031242736e-02,1798153745004,20,0,'2992e9c711fe4343b1f15df9121f9dbe');
INSERT INTO "latest_metrics" VALUES('best',1.59106092856768251142e-02,1798153745018,20,0,'38b79f3121cc45e4b745fddce6f010cb');
INSERT INTO "latest_metrics" VALUES('error',1.59106092856768251142e-02,1798153745018,20,0,'38b79f3121cc45e4b745fddce6f010cb');
INSERT INTO "latest_metrics" VALUES('seconds',1.64454920000025595072e-02,1798153745018,20,0,'38b79f3121cc45e4b745fddce6f010cb');
INSERT INTO "latest_metrics" VALUES('evaluations',20.0,1798153745018,20,0,'38b79f3121cc45e4b745fddce6f010cb');
INSERT INTO "latest_metrics" VALUES('iterations',5.0,1798153745018,20,0,'38b79f3121cc45e4b745fddce6f010cb');
INSERT INTO "latest_metrics" VALUES('violation',0.0,1798153745018,20,0,'38b79f3121cc45e4b745fddce6f010cb');
INSERT INTO "latest_metrics" VALUES('median_best',2.86394494820899764286e-02,1798153745426,2,0,'3e4f0fe41955445b9d5db77b745a698c');
INSERT INTO "latest_metrics" VALUES('median_error',2.86394494820899764286e-02,1798153745426,2,0,'3e4f0fe41955445b9d5db77b745a698c');
INSERT INTO "latest_metrics" VALUES('median_evaluations',20.0,1798153745426,2,0,'3e4f0fe41955445b9d5db77b745a698c');
INSERT INTO "latest_metrics" VALUES('seconds',2.69547839999972893565e-02,1798153745505,20,0,'9563fca534004d2782eaca79739c11fb');
INSERT INTO "latest_metrics" VALUES('best',2.46489082124845809013e-03,1798153745505,20,0,'9563fca534004d2782eaca79739c11fb');
INSERT INTO "latest_metrics" VALUES('evaluations',20.0,1798153745505,20,0,'9563fca534004d2782eaca79739c11fb');
INSERT INTO "latest_metrics" VALUES('iterations',5.0,1798153745505,20,0,'9563fca534004d2782eaca79739c11fb');
INSERT INTO "latest_metrics" VALUES('violation',0.0,1798153745505,20,0,'9563fca534004d2782eaca79739c11fb');
INSERT INTO "latest_metrics" VALUES('seconds',2.26461879999533266527e-02,1798153745526,20,0,'4f2cb9f1514d416b8a34395cdd67236d');
INSERT INTO "latest_metrics" VALUES('evaluations',20.0,1798153745526,20,0,'4f2cb9f1514d416b8a34395cdd67236d');
INSERT INTO "latest_metrics" VALUES('iterations',5.0,1798153745526,20,0,'4f2cb9f1514d416b8a34395cdd67236d');
INSERT INTO "latest_metrics" VALUES('violation',0.0,1798153745526,20,0,'4f2cb9f1514d416b8a34395cdd67236d');
INSERT INTO "latest_metrics" VALUES('best',3.79198724601086199076e-03,1798153745526,20,0,'4f2cb9f1514d416b8a34395cdd67236d');
INSERT INTO "latest_metrics" VALUES('median_best',0.00312843903362966,1798153745971,2,0,'13c25f1563be4bf2bf286f5f01ca179f');
INSERT INTO "latest_metrics" VALUES('median_evaluations',20.0,1798153745971,2,0,'13c25f1563be4bf2bf286f5f01ca179f');
INSERT INTO "latest_metrics" VALUES('evaluations',20.0,1798153746032,20,0,'654bcafc1c70402882d23ac01519c9db');
INSERT INTO "latest_metrics" VALUES('iterations',5.0,1798153746032,20,0,'654bcafc1c70402882d23ac01519c9db');
INSERT INTO "latest_metrics" VALUES('violation',0.0,1798153746032,20,0,'654bcafc1c70402882d23ac01519c9db');
INSERT INTO "latest_metrics" VALUES('best',5.76696505324782691948e-04,1798153746032,20,0,'654bcafc1c70402882d23ac01519c9db');
INSERT INTO "latest_metrics" VALUES('seconds',3.05384600000024875043e-03,1798153746032,20,0,'654bcafc1c70402882d23ac01519c9db');
INSERT INTO "latest_metrics" VALUES('best',2.19033475844561268189e-03,1798153746053,20,0,'262c0cc14e1b4a27a12c482ecdd2e5a7');
INSERT INTO "latest_metrics" VALUES('evaluations',20.0,1798153746053,20,0,'262c0cc14e1b4a27a12c482ecdd2e5a7');
INSERT INTO "latest_metrics" VALUES('iterations',5.0,1798153746053,20,0,'262c0cc14e1b4a27a12c482ecdd2e5a7');
INSERT INTO "latest_metrics" VALUES('violation',0.0,1798153746053,20,0,'262c0cc14e1b4a27a12c482ecdd2e5a7');
INSERT INTO "latest_metrics" VALUES('seconds',1.14617440000301940017e-02,1798153746053,20,0,'262c0cc14e1b4a27a12c482ecdd2e5a7');
INSERT INTO "latest_metrics" VALUES('median_best',1.38351563188519768692e-03,1798153746504,2,0,'b4d1856c942a421c9b319728a4bcd001');
INSERT INTO "latest_metrics" VALUES('median_evaluations',20.0,1798153746504,2,0,'b4d1856c942a421c9b319728a4bcd001');
INSERT INTO "latest_metrics" VALUES('seconds',7.1152099997107143281e-04,1798153746588,20,0,'e718035a2e3b48eea636ad29ee7c1f01');
INSERT INTO "latest_metrics" VALUES('evaluations',20.0,1798153746588,20,0,'e718035a2e3b48eea636ad29ee7c1f01');
INSERT INTO "latest_metrics" VALUES('best',5.5416918535903034737e+00,1798153746588,20,0,'e718035a2e3b48eea636ad29ee7c1f01');
INSERT INTO "latest_metrics" VALUES('iterations',5.0,1798153746588,20,0,'e718035a2e3b48eea636ad29ee7c1f01');
INSERT INTO "latest_metrics" VALUES('violation',0.0,1798153746588,20,0,'e718035a2e3b48eea636ad29ee7c1f01');
INSERT INTO "latest_metrics" VALUES('error',2.5416918535903034737e+00,1798153746588,20,0,'e718035a2e3b48eea636ad29ee7c1f01');
INSERT INTO "latest_metrics" VALUES('seconds',6.96442999981172761181e-04,1798153746606,20,0,'e9f20b999ae444f28e4fcf24d3a946e4');
INSERT INTO "latest_metrics" VALUES('error',95.4180614090052,1798153746606,20,0,'e9f20b999ae444f28e4fcf24d3a946e4');
INSERT INTO "latest_metrics" VALUES('best',98.4180614090052,1798153746606,20,0,'e9f20b999ae444f28e4fcf24d3a946e4');
INSERT INTO "latest_metrics" VALUES('evaluations',20.0,1798153746606,20,0,'e9f20b999ae444f28e4fcf24d3a946e4');
INSERT INTO "latest_metrics" VALUES('iterations',5.0,1798153746606,20,0,'e9f20b999ae444f28e4fcf24d3a946e4');
INSERT INTO "latest_metrics" VALUES('violation',0.0,1798153746606,20,0,'e9f20b999ae444f28e4fcf24d3a946e4');
INSERT INTO "latest_metrics" VALUES('median_best',5.19798766312977562637e+01,1798153747132,2,0,'a9b7b12e31214a9f9683c6850fd7701a');
INSERT INTO "latest_metrics" VALUES('median_error',4.8979876631297756262e+01,1798153747132,2,0,'a9b7b12e31214a9f9683c6850fd7701a');
INSERT INTO "latest_metrics" VALUES('median_evaluations',20.0,1798153747132,2,0,'a9b7b12e31214a9f9683c6850fd7701a');
INSERT INTO "latest_metrics" VALUES('best',1.36020292015460938725e+02,1798153747192,20,0,'d186aa57a9d544ba89d6f4bc192e71b7');
INSERT INTO "latest_metrics" VALUES('error',1.33020292015460938727e+02,1798153747192,20,0,'d186aa57a9d544ba89d6f4bc192e71b7');
INSERT INTO "latest_metrics" VALUES('evaluations',20.0,1798153747192,20,0,'d186aa57a9d544ba89d6f4bc192e71b7');
INSERT INTO "latest_metrics" VALUES('iterations',5.0,1798153747192,20,0,'d186aa57a9d544ba89d6f4bc192e71b7');
INSERT INTO "latest_metrics" VALUES('seconds',1.25399699999206859502e-03,1798153747192,20,0,'d186aa57a9d544ba89d6f4bc192e71b7');
INSERT INTO "latest_metrics" VALUES('violation',0.0,1798153747192,20,0,'d186aa57a9d544ba89d6f4bc192e71b7');
INSERT INTO "latest_metrics" VALUES('seconds',1.4224119999539652781e-03,1798153747207,20,0,'fd3e55bf2a9148ad86398c8280be4d6c');
INSERT INTO "latest_metrics" VALUES('error',1.26601490735650969556e+02,1798153747207,20,0,'fd3e55bf2a9148ad86398c8280be4d6c');
INSERT INTO "latest_metrics" VALUES('evaluations',20.0,1798153747207,20,0,'fd3e55bf2a9148ad86398c8280be4d6c');
INSERT INTO "latest_metrics" VALUES('iterations',5.0,1798153747207,20,0,'fd3e55bf2a9148ad86398c8280be4d6c');
INSERT INTO "latest_metrics" VALUES('violation',0.0,1798153747207,20,0,'fd3e55bf2a9148ad86398c8280be4d6c');
INSERT INTO "latest_metrics" VALUES('best',1.29601490735650969553e+02,1798153747207,20,0,'fd3e55bf2a9148ad86398c8280be4d6c');
INSERT INTO "latest_metrics" VALUES('median_best',1.32810891375555968347e+02,1798153747528,2,0,'bad9608a94c2447695ef8ae1f5a76715');
INSERT INTO "latest_metrics" VALUES('median_error',1.2981089137555596835e+02,1798153747528,2,0,'bad9608a94c2447695ef8ae1f5a76715');
INSERT INTO "latest_metrics" VALUES('median_evaluations',20.0,1798153747528,2,0,'bad9608a94c2447695ef8ae1f5a76715');
INSERT INTO "latest_metrics" VALUES('best',31.5,1798153761908,20,0,'21ea9578696a4abb8c8b8541f4e739e9');
INSERT INTO "latest_metrics" VALUES('evaluations',20.0,1798153761908,20,0,'21ea9578696a4abb8c8b8541f4e739e9');
INSERT INTO "latest_metrics" VALUES('error',28.5,1798153761908,20,0,'21ea9578696a4abb8c8b8541f4e739e9');
INSERT INTO "latest_metrics" VALUES('best',84.25,1798153761917,20,0,'e2f87c8680434c5eb4247bcb23f2b84d');
INSERT INTO "latest_metrics" VALUES('evaluations',20.0,1798153761917,20,0,'e2f87c8680434c5eb4247bcb23f2b84d');
INSERT INTO "latest_metrics" VALUES('error',81.25,1798153761917,20,0,'e2f87c8680434c5eb4247bcb23f2b84d');
INSERT INTO "latest_metrics" VALUES('runs',90.0,1798153777953,0,0,'6838dc42bb4d4894866e875ae59ae1c2');
INSERT INTO "latest_metrics" VALUES('success_rate',0.0,1798153777953,0,0,'6838dc42bb4d4894866e875ae59ae1c2');
INSERT INTO "latest_metrics" VALUES('area',1.2153317427417063834e-01,1798153777953,0,0,'6838dc42bb4d4894866e875ae59ae1c2');
INSERT INTO "latest_metrics" VALUES('objective',1.2153317427417063834e-01,1798153777953,0,0,'6838dc42bb4d4894866e875ae59ae1c2');
INSERT INTO "latest_metrics" VALUES('runs',90.0,1798153778630,0,0,'01749fe110f147ea8622bf0b29103bb3');
INSERT INTO "latest_metrics" VALUES('success_rate',0.0,1798153778630,0,0,'01749fe110f147ea8622bf0b29103bb3');
INSERT INTO "latest_metrics" VALUES('area',1.21918903219488644618e-01,1798153778630,0,0,'01749fe110f147ea8622bf0b29103bb3');
INSERT INTO "latest_metrics" VALUES('objective',1.21918903219488644618e-01,1798153778630,0,0,'01749fe110f147ea8622bf0b29103bb3');
INSERT INTO "latest_metrics" VALUES('area',1.34993667107475873168e-01,1798153778817,0,0,'86de416fb1554fca9ed482db890082ac');
INSERT INTO "latest_metrics" VALUES('runs',36.0,1798153778817,0,0,'86de416fb1554fca9ed482db890082ac');
INSERT INTO "latest_metrics" VALUES('success_rate',0.0,1798153778817,0,0,'86de416fb1554fca9ed482db890082ac');
INSERT INTO "latest_metrics" VALUES('area',1.34993667107475873168e-01,1798153779017,0,0,'2af4aee817c842e1ba2e1f995f1d5dcf');
INSERT INTO "latest_metrics" VALUES('runs',36.0,1798153779017,0,0,'2af4aee817c842e1ba2e1f995f1d5dcf');
INSERT INTO "latest_metrics" VALUES('success_rate',0.0,1798153779017,0,0,'2af4aee817c842e1ba2e1f995f1d5dcf');
INSERT INTO "latest_metrics" VALUES('area',1.22346190658639816795e-01,1798153779467,0,0,'62e14f8775844fbebf65aab2e4a158d1');
INSERT INTO "latest_metrics" VALUES('objective',1.22346190658639816795e-01,1798153779467,0,0,'62e14f8775844fbebf65aab2e4a158d1');
INSERT INTO "latest_metrics" VALUES('success_rate',0.0,1798153779467,0,0,'62e14f8775844fbebf65aab2e4a158d1');
INSERT INTO "latest_metrics" VALUES('runs',90.0,1798153779467,0,0,'62e14f8775844fbebf65aab2e4a158d1');
INSERT INTO "latest_metrics" VALUES('area',1.22722664241799908624e-01,1798153780472,0,0,'aad907c6a3dc4919bceb1c076274c36f');
INSERT INTO "latest_metrics" VALUES('success_rate',0.0,1798153780472,0,0,'aad907c6a3dc4919bceb1c076274c36f');
INSERT INTO "latest_metrics" VALUES('objective',1.22722664241799908624e-01,1798153780472,0,0,'aad907c6a3dc4919bceb1c076274c36f');
INSERT INTO "latest_metrics" VALUES('runs',90.0,1798153780472,0,0,'aad907c6a3dc4919bceb1c076274c36f');
INSERT INTO "latest_metrics" VALUES('area',1.56253217686144668663e-01,1798153780617,0,0,'e2f8c50937064dd58d94c89ed15539de');
INSERT INTO "latest_metrics" VALUES('success_rate',0.0,1798153780617,0,0,'e2f8c50937064dd58d94c89ed15539de');
INSERT INTO "latest_metrics" VALUES('runs',18.0,1798153780617,0,0,'e2f8c50937064dd58d94c89ed15539de');
INSERT INTO "latest_metrics" VALUES('objective',1.21911238803760549331e-01,1798153781023,0,0,'a7f2db8461c8416694327885301b0a09');
INSERT INTO "latest_metrics" VALUES('success_rate',0.0,1798153781023,0,0,'a7f2db8461c8416694327885301b0a09');
INSERT INTO "latest_metrics" VALUES('runs',90.0,1798153781023,0,0,'a7f2db8461c8416694327885301b0a09');
INSERT INTO "latest_metrics" VALUES('area',1.21911238803760549331e-01,1798153781023,0,0,'a7f2db8461c8416694327885301b0a09');
INSERT INTO "latest_metrics" VALUES('runs',90.0,1798153781401,0,0,'37b6ce6dc82d468f83a6be1537100bec');
INSERT INTO "latest_metrics" VALUES('success_rate',0.0,1798153781401,0,0,'37b6ce6dc82d468f83a6be1537100bec');
INSERT INTO "latest_metrics" VALUES('area',1.21877656396454148168e-01,1798153781401,0,0,'37b6ce6dc82d468f83a6be1537100bec');
INSERT INTO "latest_metrics" VALUES('objective',1.21877656396454148168e-01,1798153781401,0,0,'37b6ce6dc82d468f83a6be1537100bec');
INSERT INTO "latest_metrics" VALUES('area',1.56253217686144668663e-01,1798153781503,0,0,'480954586e974a32853a633a55529073');
INSERT INTO "latest_metrics" VALUES('success_rate',0.0,1798153781503,0,0,'480954586e974a32853a633a55529073');
INSERT INTO "latest_metrics" VALUES('runs',18.0,1798153781503,0,0,'480954586e974a32853a633a55529073');
INSERT INTO "latest_metrics" VALUES('runs',90.0,1798153782253,0,0,'eb55d5af147b4962afec7f4ce8158811');
INSERT INTO "latest_metrics" VALUES('area',1.21952485626795018025e-01,1798153782253,0,0,'eb55d5af147b4962afec7f4ce8158811');
INSERT INTO "latest_metrics" VALUES('success_rate',0.0,1798153782253,0,0,'eb55d5af147b4962afec7f4ce8158811');
INSERT INTO "latest_metrics" VALUES('objective',1.21952485626795018025e-01,1798153782253,0,0,'eb55d5af147b4962afec7f4ce8158811');
INSERT INTO "latest_metrics" VALUES('area',1.22931334503151176718e-01,1798153783077,0,0,'ac2be63c787c43d1b9fac5d3aa4cac48');
INSERT INTO "latest_metrics" VALUES('objective',1.22931334503151176718e-01,1798153783077,0,0,'ac2be63c787c43d1b9fac5d3aa4cac48');
INSERT INTO "latest_metrics" VALUES('success_rate',0.0,1798153783077,0,0,'ac2be63c787c43d1b9fac5d3aa4cac48');
INSERT INTO "latest_metrics" VALUES('runs',90.0,1798153783077,0,0,'ac2be63c787c43d1b9fac5d3aa4cac48');
INSERT INTO "latest_metrics" VALUES('runs',90.0,1798153783985,0,0,'6b760b7ea322470aaaa523c91c2fd5ba');
INSERT INTO "latest_metrics" VALUES('success_rate',0.0,1798153783985,0,0,'6b760b7ea322470aaaa523c91c2fd5ba');
INSERT INTO "latest_metrics" VALUES('area',1.23364648158983430947e-01,1798153783985,0,0,'6b760b7ea322470aaaa523c91c2fd5ba');
INSERT INTO "latest_metrics" VALUES('objective',1.23364648158983430947e-01,1798153783985,0,0,'6b760b7ea322470aaaa523c91c2fd5ba');
INSERT INTO "latest_metrics" VALUES('area',1.28446605984030820524e-01,1798153784579,0,0,'43abed50bcd243c2a7e47fcd912e37b2');
INSERT INTO "latest_metrics" VALUES('success_rate',0.0,1798153784579,0,0,'43abed50bcd243c2a7e47fcd912e37b2');
INSERT INTO "latest_metrics" VALUES('runs',54.0,1798153784579,0,0,'43abed50bcd243c2a7e47fcd912e37b2');
INSERT INTO "latest_metrics" VALUES('area',1.22931334503151176718e-01,1798153785500,0,0,'291709d220dd46cb9992f651bd38ca92');
INSERT INTO "latest_metrics" VALUES('objective',1.22931334503151176718e-01,1798153785500,0,0,'291709d220dd46cb9992f651bd38ca92');
INSERT INTO "latest_metrics" VALUES('success_rate',0.0,1798153785500,0,0,'291709d220dd46cb9992f651bd38ca92');
INSERT INTO "latest_metrics" VALUES('runs',90.0,1798153785500,0,0,'291709d220dd46cb9992f651bd38ca92');
INSERT INTO "latest_metrics" VALUES('runs',90.0,1798153786101,0,0,'a60f1946d63842bda0d550f7a0fb2be2');
INSERT INTO "latest_metrics" VALUES('area',1.23363884865259940126e-01,1798153786101,0,0,'a60f1946d63842bda0d550f7a0fb2be2');
INSERT INTO "latest_metrics" VALUES('objective',1.23363884865259940126e-01,1798153786101,0,0,'a60f1946d63842bda0d550f7a0fb2be2');
INSERT INTO "latest_metrics" VALUES('success_rate',0.0,1798153786101,0,0,'a60f1946d63842bda0d550f7a0fb2be2');
INSERT INTO "latest_metrics" VALUES('area',1.22931334503151176718e-01,1798153786489,0,0,'066354319000412e87f0b04dc4086362');
INSERT INTO "latest_metrics" VALUES('objective',1.22931334503151176718e-01,1798153786489,0,0,'066354319000412e87f0b04dc4086362');
INSERT INTO "latest_metrics" VALUES('success_rate',0.0,1798153786489,0,0,'066354319000412e87f0b04dc4086362');
INSERT INTO "latest_metrics" VALUES('runs',90.0,1798153786489,0,0,'066354319000412e87f0b04dc4086362');
INSERT INTO "latest_metrics" VALUES('area',1.28446605984030820524e-01,1798153786941,0,0,'0afaac16a56a4adbb8c068d7d3041db7');
INSERT INTO "latest_metrics" VALUES('success_rate',0.0,1798153786941,0,0,'0afaac16a56a4adbb8c068d7d3041db7');
INSERT INTO "latest_metrics" VALUES('runs',54.0,1798153786941,0,0,'0afaac16a56a4adbb8c068d7d3041db7');
INSERT INTO "latest_metrics" VALUES('area',1.22931334503151176718e-01,1798153787583,0,0,'890bfa13c11b4f2e8ebe84632a84a21e');
INSERT INTO "latest_metrics" VALUES('objective',1.22931334503151176718e-01,1798153787583,0,0,'890bfa13c11b4f2e8ebe84632a84a21e');
INSERT INTO "latest_metrics" VALUES('success_rate',0.0,1798153787583,0,0,'890bfa13c11b4f2e8ebe84632a84a21e');
INSERT INTO "latest_metrics" VALUES('runs',90.0,1798153787583,0,0,'890bfa13c11b4f2e8ebe84632a84a21e');
INSERT INTO "latest_metrics" VALUES('success_rate',0.0,1798153788009,0,0,'39a378d7d6e9460bac52d97aecc07cbd');
INSERT INTO "latest_metrics" VALUES('area',1.27736688737336095966e-01,1798153788009,0,0,'39a378d7d6e9460bac52d97aecc07cbd');
INSERT INTO "latest_metrics" VALUES('runs',54.0,1798153788009,0,0,'39a378d7d6e9460bac52d97aecc07cbd');
INSERT INTO "latest_metrics" VALUES('success_rate',0.0,1798153788286,0,0,'cf020800a1234ce39dffc7144237a180');
INSERT INTO "latest_metrics" VALUES('area',1.28448834469254702383e-01,1798153788286,0,0,'cf020800a1234ce39dffc7144237a180');
INSERT INTO "latest_metrics" VALUES('runs',54.0,1798153788286,0,0,'cf020800a1234ce39dffc7144237a180');
INSERT INTO "latest_metrics" VALUES('runs',90.0,1798153789226,0,0,'56a2984c60b04b449fbca4581e25e344');
INSERT INTO "latest_metrics" VALUES('area',1.23364149465803207839e-01,1798153789226,0,0,'56a2984c60b04b449fbca4581e25e344');
INSERT INTO "latest_metrics" VALUES('success_rate',0.0,1798153789226,0,0,'56a2984c60b04b449fbca4581e25e344');
INSERT INTO "latest_metrics" VALUES('objective',1.23364149465803207839e-01,1798153789226,0,0,'56a2984c60b04b449fbca4581e25e344');
INSERT INTO "latest_metrics" VALUES('area',1.22931334503151176718e-01,1798153790078,0,0,'64861fe3ce3342f18031b247c9587d48');
INSERT INTO "latest_metrics" VALUES('objective',1.22931334503151176718e-01,1798153790078,0,0,'64861fe3ce3342f18031b247c9587d48');
INSERT INTO "latest_metrics" VALUES('success_rate',0.0,1798153790078,0,0,'64861fe3ce3342f18031b247c9587d48');
INSERT INTO "latest_metrics" VALUES('runs',90.0,1798153790078,0,0,'64861fe3ce3342f18031b247c9587d48');
INSERT INTO "latest_metrics" VALUES('runs',90.0,1798153790839,0,0,'ae5f7b60c5874be18368b746f932595b');
INSERT INTO "latest_metrics" VALUES('area',1.23363884865259940126e-01,1798153790839,0,0,'ae5f7b60c5874be18368b746f932595b');
INSERT INTO "latest_metrics" VALUES('objective',1.23363884865259940126e-01,1798153790839,0,0,'ae5f7b60c5874be18368b746f932595b');
INSERT INTO "latest_metrics" VALUES('success_rate',0.0,1798153790839,0,0,'ae5f7b60c5874be18368b746f932595b');
INSERT INTO "latest_metrics" VALUES('runs',90.0,1798153791236,0,0,'749c326ec8d14737b3807726aaa72cdc');
INSERT INTO "latest_metrics" VALUES('area',1.23364149465803207839e-01,1798153791236,0,0,'749c326ec8d14737b3807726aaa72cdc');
INSERT INTO "latest_metrics" VALUES('success_rate',0.0,1798153791236,0,0,'749c326ec8d14737b3807726aaa72cdc');
INSERT INTO "latest_metrics" VALUES('objective',1.23364149465803207839e-01,1798153791236,0,0,'749c326ec8d14737b3807726aaa72cdc');
INSERT INTO "latest_metrics" VALUES('success_rate',0.0,1798153791483,0,0,'8de7af05b77c4671966fc566162997d9');
INSERT INTO "latest_metrics" VALUES('area',1.28449889575283027198e-01,1798153791483,0,0,'8de7af05b77c4671966fc566162997d9');
INSERT INTO "latest_metrics" VALUES('runs',54.0,1798153791483,0,0,'8de7af05b77c4671966fc566162997d9');
INSERT INTO "latest_metrics" VALUES('success_rate',0.0,1798153791707,0,0,'d395b084a53b4786a2fef5d46085cacc');
INSERT INTO "latest_metrics" VALUES('area',1.27736688737336095966e-01,1798153791707,0,0,'d395b084a53b4786a2fef5d46085cacc');
INSERT INTO "latest_metrics" VALUES('runs',54.0,1798153791707,0,0,'d395b084a53b4786a2fef5d46085cacc');
INSERT INTO "latest_metrics" VALUES('success_rate',0.0,1798153792168,0,0,'6541d282d60e481887836d72bb7ea5e4');
INSERT INTO "latest_metrics" VALUES('area',1.28448834469254702383e-01,1798153792168,0,0,'6541d282d60e481887836d72bb7ea5e4');
INSERT INTO "latest_metrics" VALUES('runs',54.0,1798153792168,0,0,'6541d282d60e481887836d72bb7ea5e4');
INSERT INTO "latest_metrics" VALUES('success_rate',0.0,1798153792597,0,0,'e3c67115a190489fb68e43dba18dbe02');
INSERT INTO "latest_metrics" VALUES('area',1.28448834469254702383e-01,1798153792597,0,0,'e3c67115a190489fb68e43dba18dbe02');
INSERT INTO "latest_metrics" VALUES('runs',54.0,1798153792597,0,0,'e3c67115a190489fb68e43dba18dbe02');
INSERT INTO "latest_metrics" VALUES('success_rate',0.0,1798153792820,0,0,'7d5ac033639d4664a6ec8647acece9f4');
INSERT INTO "latest_metrics" VALUES('area',1.28448834469254702383e-01,1798153792820,0,0,'7d5ac033639d4664a6ec8647acece9f4');
INSERT INTO "latest_metrics" VALUES('runs',54.0,1798153792820,0,0,'7d5ac033639d4664a6ec8647acece9f4');
INSERT INTO "latest_metrics" VALUES('success_rate',0.0,1798153793018,0,0,'211690d3b6b742e687349afb3e0e6d97');
INSERT INTO "latest_metrics" VALUES('area',1.27736688737336095966e-01,1798153793018,0,0,'211690d3b6b742e687349afb3e0e6d97');
INSERT INTO "latest_metrics" VALUES('runs',54.0,1798153793018,0,0,'211690d3b6b742e687349afb3e0e6d97');
INSERT INTO "latest_metrics" VALUES('area',1.22931334503151176718e-01,1798153793524,0,0,'e30217c5e78b4bc4b8a47ab5a69c4e4d');
INSERT INTO "latest_metrics" VALUES('objective',1.22931334503151176718e-01,1798153793524,0,0,'e30217c5e78b4bc4b8a47ab5a69c4e4d');
INSERT INTO "latest_metrics" VALUES('success_rate',0.0,1798153793524,0,0,'e30217c5e78b4bc4b8a47ab5a69c4e4d');
INSERT INTO "latest_metrics" VALUES('runs',90.0,1798153793524,0,0,'e30217c5e78b4bc4b8a47ab5a69c4e4d');
INSERT INTO "latest_metrics" VALUES('best',0.0,1798153898722,12,1,'035288a800064738a93aa6af2f1df955');
INSERT INTO "latest_metrics" VALUES('evaluations_so_far',12.0,1798153898722,12,0,'035288a800064738a93aa6af2f1df955');
INSERT INTO "latest_metrics" VALUES('best_so_far',7.00624913507974724771e+01,1798153898722,12,0,'035288a800064738a93aa6af2f1df955');
CREATE TABLE logged_model_metrics (
	model_id VARCHAR(36) NOT NULL, 
	metric_name VARCHAR(500) NOT NULL, 
	metric_timestamp_ms BIGINT NOT NULL, 
	metric_step BIGINT NOT NULL, 
	metric_value FLOAT, 
	experiment_id INTEGER NOT NULL, 
	run_id VARCHAR(32) NOT NULL, 
	dataset_uuid VARCHAR(36), 
	dataset_name VARCHAR(500), 
	dataset_digest VARCHAR(36),
	CONSTRAINT fk_logged_model_metrics_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id),
	CONSTRAINT fk_logged_model_metrics_model_id FOREIGN KEY(model_id) REFERENCES logged_models (model_id) ON DELETE CASCADE,
	CONSTRAINT fk_logged_model_metrics_run_id FOREIGN KEY(run_id) REFERENCES runs (run_uuid) ON DELETE CASCADE,
	CONSTRAINT logged_model_metrics_pk PRIMARY KEY (model_id, metric_name, metric_timestamp_ms, metric_step, run_id)
);
CREATE TABLE logged_model_params (
	model_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	param_key VARCHAR(255) NOT NULL, 
	param_value TEXT NOT NULL,
	CONSTRAINT fk_logged_model_params_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id),
	CONSTRAINT fk_logged_model_params_model_id FOREIGN KEY(model_id) REFERENCES logged_models (model_id) ON DELETE CASCADE,
	CONSTRAINT logged_model_params_pk PRIMARY KEY (model_id, param_key)
);
CREATE TABLE logged_model_tags (
	model_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	tag_key VARCHAR(255) NOT NULL, 
	tag_value TEXT NOT NULL,
	CONSTRAINT fk_logged_model_tags_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id),
	CONSTRAINT fk_logged_model_tags_model_id FOREIGN KEY(model_id) REFERENCES logged_models (model_id) ON DELETE CASCADE,
	CONSTRAINT logged_model_tags_pk PRIMARY KEY (model_id, tag_key)
);
CREATE TABLE logged_models (
	model_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(500) NOT NULL, 
	artifact_location VARCHAR(1000) NOT NULL, 
	creation_timestamp_ms BIGINT NOT NULL, 
	last_updated_timestamp_ms BIGINT NOT NULL, 
	status INTEGER NOT NULL, 
	lifecycle_stage VARCHAR(32), 
	model_type VARCHAR(500), 
	source_run_id VARCHAR(32), 
	status_message VARCHAR(1000),
	CONSTRAINT fk_logged_models_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE,
	CONSTRAINT logged_models_lifecycle_stage_check CHECK (lifecycle_stage IN ('active', 'deleted')),
	CONSTRAINT logged_models_pk PRIMARY KEY (model_id)
);
CREATE TABLE mcp_access_endpoints (
	id VARCHAR(36) NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	server_name VARCHAR(256) NOT NULL, 
	server_version VARCHAR(128), 
	server_alias VARCHAR(256), 
	url VARCHAR(2048) NOT NULL, 
	transport_type VARCHAR(32) DEFAULT 'streamable-http' NOT NULL, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL,
	CONSTRAINT mcp_access_endpoints_pk PRIMARY KEY (id),
	CONSTRAINT mcp_access_endpoints_server_fkey FOREIGN KEY(workspace, server_name) REFERENCES mcp_servers (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_server_aliases (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	alias VARCHAR(256) NOT NULL, 
	version VARCHAR(128) NOT NULL,
	CONSTRAINT mcp_server_aliases_pk PRIMARY KEY (workspace, name, alias),
	CONSTRAINT mcp_server_aliases_server_fkey FOREIGN KEY(workspace, name) REFERENCES mcp_servers (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_server_tags (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(5000),
	CONSTRAINT mcp_server_tags_pk PRIMARY KEY (workspace, name, "key"),
	CONSTRAINT mcp_server_tags_server_fkey FOREIGN KEY(workspace, name) REFERENCES mcp_servers (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_server_version_tags (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	version VARCHAR(128) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(5000),
	CONSTRAINT mcp_server_version_tags_pk PRIMARY KEY (workspace, name, version, "key"),
	CONSTRAINT mcp_server_version_tags_version_fkey FOREIGN KEY(workspace, name, version) REFERENCES mcp_server_versions (workspace, name, version) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_server_versions (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	version VARCHAR(128) NOT NULL, 
	version_major INTEGER NOT NULL, 
	version_minor INTEGER NOT NULL, 
	version_patch INTEGER NOT NULL, 
	version_prerelease_sort_key VARCHAR(512) NOT NULL, 
	server_json JSON NOT NULL, 
	status VARCHAR(20) DEFAULT 'draft' NOT NULL, 
	tools JSON, 
	source VARCHAR(512), 
	connect_options JSON, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL,
	CONSTRAINT mcp_server_versions_pk PRIMARY KEY (workspace, name, version),
	CONSTRAINT mcp_server_versions_server_fkey FOREIGN KEY(workspace, name) REFERENCES mcp_servers (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_servers (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	display_name VARCHAR(256), 
	description TEXT, 
	icons JSON, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL,
	CONSTRAINT mcp_servers_pk PRIMARY KEY (workspace, name)
);
CREATE TABLE "metrics" (
	"key" VARCHAR(250) NOT NULL, 
	value FLOAT NOT NULL, 
	timestamp BIGINT NOT NULL, 
	run_uuid VARCHAR(32) NOT NULL, 
	step BIGINT DEFAULT '0' NOT NULL, 
	is_nan BOOLEAN DEFAULT '0' NOT NULL,
	CHECK (is_nan IN (0, 1)),
	CONSTRAINT metric_pk PRIMARY KEY ("key", timestamp, step, run_uuid, value, is_nan),
	FOREIGN KEY(run_uuid) REFERENCES runs (run_uuid)
);
INSERT INTO "metrics" VALUES('seconds',8.44351939999796741176e-02,1798153744420,'c0eef6104ffe4c5985c5c078900e6a39',20,0);
INSERT INTO "metrics" VALUES('error',2.46489082124845809013e-03,1798153744420,'c0eef6104ffe4c5985c5c078900e6a39',20,0);
INSERT INTO "metrics" VALUES('best',9.02326892189596677096e-03,1798153744420,'c0eef6104ffe4c5985c5c078900e6a39',12,0);
INSERT INTO "metrics" VALUES('best',2.10277530809706743319e-02,1798153744420,'c0eef6104ffe4c5985c5c078900e6a39',8,0);
INSERT INTO "metrics" VALUES('best',2.46489082124845809013e-03,1798153744420,'c0eef6104ffe4c5985c5c078900e6a39',20,0);
INSERT INTO "metrics" VALUES('evaluations',20.0,1798153744420,'c0eef6104ffe4c5985c5c078900e6a39',20,0);
INSERT INTO "metrics" VALUES('iterations',5.0,1798153744420,'c0eef6104ffe4c5985c5c078900e6a39',20,0);
INSERT INTO "metrics" VALUES('violation',0.0,1798153744420,'c0eef6104ffe4c5985c5c078900e6a39',20,0);
INSERT INTO "metrics" VALUES('best',2.46489082124845809013e-03,1798153744420,'c0eef6104ffe4c5985c5c078900e6a39',16,0);
INSERT INTO "metrics" VALUES('best',4.13682896785031242736e-02,1798153744420,'c0eef6104ffe4c5985c5c078900e6a39',4,0);
INSERT INTO "metrics" VALUES('best',1.59106092856768251142e-02,1798153744437,'a591b18781dc4f209c1312cf0a97b149',4,0);
INSERT INTO "metrics" VALUES('error',3.79198724601086199076e-03,1798153744437,'a591b18781dc4f209c1312cf0a97b149',20,0);
INSERT INTO "metrics" VALUES('best',4.60865543964096568974e-03,1798153744437,'a591b18781dc4f209c1312cf0a97b149',16,0);
INSERT INTO "metrics" VALUES('evaluations',20.0,1798153744437,'a591b18781dc4f209c1312cf0a97b149',20,0);
INSERT INTO "metrics" VALUES('iterations',5.0,1798153744437,'a591b18781dc4f209c1312cf0a97b149',20,0);
INSERT INTO "metrics" VALUES('violation',0.0,1798153744437,'a591b18781dc4f209c1312cf0a97b149',20,0);
INSERT INTO "metrics" VALUES('best',3.79198724601086199076e-03,1798153744437,'a591b18781dc4f209c1312cf0a97b149',20,0);
INSERT INTO "metrics" VALUES('best',4.60865543964096568974e-03,1798153744437,'a591b18781dc4f209c1312cf0a97b149',12,0);
INSERT INTO "metrics" VALUES('seconds',2.74777219999577937414e-02,1798153744437,'a591b18781dc4f209c1312cf0a97b149',20,0);
INSERT INTO "metrics" VALUES('best',0.00949908506513376,1798153744437,'a591b18781dc4f209c1312cf0a97b149',8,0);
INSERT INTO "metrics" VALUES('median_best',0.00312843903362966,1798153744881,'31c8665c7d3c439dabf63169f1910f54',2,0);
INSERT INTO "metrics" VALUES('median_error',0.00312843903362966,1798153744881,'31c8665c7d3c439dabf63169f1910f54',2,0);
INSERT INTO "metrics" VALUES('median_evaluations',20.0,1798153744881,'31c8665c7d3c439dabf63169f1910f54',2,0);
INSERT INTO "metrics" VALUES('best',4.13682896785031242736e-02,1798153745004,'2992e9c711fe4343b1f15df9121f9dbe',19,0);
INSERT INTO "metrics" VALUES('seconds',2.07734539999933076614e-02,1798153745004,'2992e9c711fe4343b1f15df9121f9dbe',20,0);
INSERT INTO "metrics" VALUES('best',4.13682896785031242736e-02,1798153745004,'2992e9c711fe4343b1f15df9121f9dbe',12,0);
INSERT INTO "metrics" VALUES('error',4.13682896785031242736e-02,1798153745004,'2992e9c711fe4343b1f15df9121f9dbe',20,0);
INSERT INTO "metrics" VALUES('evaluations',20.0,1798153745004,'2992e9c711fe4343b1f15df9121f9dbe',20,0);
INSERT INTO "metrics" VALUES('best',4.13682896785031242736e-02,1798153745004,'2992e9c711fe4343b1f15df9121f9dbe',8,0);
INSERT INTO "metrics" VALUES('iterations',5.0,1798153745004,'2992e9c711fe4343b1f15df9121f9dbe',20,0);
INSERT INTO "metrics" VALUES('violation',0.0,1798153745004,'2992e9c711fe4343b1f15df9121f9dbe',20,0);
INSERT INTO "metrics" VALUES('best',4.13682896785031242736e-02,1798153745004,'2992e9c711fe4343b1f15df9121f9dbe',20,0);
INSERT INTO "metrics" VALUES('best',4.13682896785031242736e-02,1798153745004,'2992e9c711fe4343b1f15df9121f9dbe',4,0);
INSERT INTO "metrics" VALUES('best',1.59106092856768251142e-02,1798153745018,'38b79f3121cc45e4b745fddce6f010cb',20,0);
INSERT INTO "metrics" VALUES('best',1.59106092856768251142e-02,1798153745018,'38b79f3121cc45e4b745fddce6f010cb',4,0);
INSERT INTO "metrics" VALUES('error',1.59106092856768251142e-02,1798153745018,'38b79f3121cc45e4b745fddce6f010cb',20,0);
INSERT INTO "metrics" VALUES('seconds',1.64454920000025595072e-02,1798153745018,'38b79f3121cc45e4b745fddce6f010cb',20,0);
INSERT INTO "metrics" VALUES('best',1.59106092856768251142e-02,1798153745018,'38b79f3121cc45e4b745fddce6f010cb',19,0);
INSERT INTO "metrics" VALUES('evaluations',20.0,1798153745018,'38b79f3121cc45e4b745fddce6f010cb',20,0);
INSERT INTO "metrics" VALUES('iterations',5.0,1798153745018,'38b79f3121cc45e4b745fddce6f010cb',20,0);
INSERT INTO "metrics" VALUES('violation',0.0,1798153745018,'38b79f3121cc45e4b745fddce6f010cb',20,0);
INSERT INTO "metrics" VALUES('best',1.59106092856768251142e-02,1798153745018,'38b79f3121cc45e4b745fddce6f010cb',15,0);
INSERT INTO "metrics" VALUES('best',1.59106092856768251142e-02,1798153745018,'38b79f3121cc45e4b745fddce6f010cb',8,0);
INSERT INTO "metrics" VALUES('median_best',2.86394494820899764286e-02,1798153745426,'3e4f0fe41955445b9d5db77b745a698c',2,0);
INSERT INTO "metrics" VALUES('median_error',2.86394494820899764286e-02,1798153745426,'3e4f0fe41955445b9d5db77b745a698c',2,0);
INSERT INTO "metrics" VALUES('median_evaluations',20.0,1798153745426,'3e4f0fe41955445b9d5db77b745a698c',2,0);
INSERT INTO "metrics" VALUES('seconds',2.69547839999972893565e-02,1798153745505,'9563fca534004d2782eaca79739c11fb',20,0);
INSERT INTO "metrics" VALUES('best',9.02326892189596677096e-03,1798153745505,'9563fca534004d2782eaca79739c11fb',12,0);
INSERT INTO "metrics" VALUES('best',2.10277530809706743319e-02,1798153745505,'9563fca534004d2782eaca79739c11fb',8,0);
INSERT INTO "metrics" VALUES('best',2.46489082124845809013e-03,1798153745505,'9563fca534004d2782eaca79739c11fb',20,0);
INSERT INTO "metrics" VALUES('evaluations',20.0,1798153745505,'9563fca534004d2782eaca79739c11fb',20,0);
INSERT INTO "metrics" VALUES('iterations',5.0,1798153745505,'9563fca534004d2782eaca79739c11fb',20,0);
INSERT INTO "metrics" VALUES('violation',0.0,1798153745505,'9563fca534004d2782eaca79739c11fb',20,0);
INSERT INTO "metrics" VALUES('best',2.46489082124845809013e-03,1798153745505,'9563fca534004d2782eaca79739c11fb',16,0);
INSERT INTO "metrics" VALUES('best',4.13682896785031242736e-02,1798153745505,'9563fca534004d2782eaca79739c11fb',4,0);
INSERT INTO "metrics" VALUES('best',1.59106092856768251142e-02,1798153745526,'4f2cb9f1514d416b8a34395cdd67236d',4,0);
INSERT INTO "metrics" VALUES('seconds',2.26461879999533266527e-02,1798153745526,'4f2cb9f1514d416b8a34395cdd67236d',20,0);
INSERT INTO "metrics" VALUES('best',4.60865543964096568974e-03,1798153745526,'4f2cb9f1514d416b8a34395cdd67236d',16,0);
INSERT INTO "metrics" VALUES('evaluations',20.0,1798153745526,'4f2cb9f1514d416b8a34395cdd67236d',20,0);
INSERT INTO "metrics" VALUES('iterations',5.0,1798153745526,'4f2cb9f1514d416b8a34395cdd67236d',20,0);
INSERT INTO "metrics" VALUES('violation',0.0,1798153745526,'4f2cb9f1514d416b8a34395cdd67236d',20,0);
INSERT INTO "metrics" VALUES('best',3.79198724601086199076e-03,1798153745526,'4f2cb9f1514d416b8a34395cdd67236d',20,0);
INSERT INTO "metrics" VALUES('best',4.60865543964096568974e-03,1798153745526,'4f2cb9f1514d416b8a34395cdd67236d',12,0);
INSERT INTO "metrics" VALUES('best',0.00949908506513376,1798153745526,'4f2cb9f1514d416b8a34395cdd67236d',8,0);
INSERT INTO "metrics" VALUES('median_best',0.00312843903362966,1798153745971,'13c25f1563be4bf2bf286f5f01ca179f',2,0);
INSERT INTO "metrics" VALUES('median_evaluations',20.0,1798153745971,'13c25f1563be4bf2bf286f5f01ca179f',2,0);
INSERT INTO "metrics" VALUES('best',2.55238425678688922448e-02,1798153746032,'654bcafc1c70402882d23ac01519c9db',8,0);
INSERT INTO "metrics" VALUES('best',2.55238425678688922448e-02,1798153746032,'654bcafc1c70402882d23ac01519c9db',14,0);
INSERT INTO "metrics" VALUES('best',5.76696505324782691948e-04,1798153746032,'654bcafc1c70402882d23ac01519c9db',18,0);
INSERT INTO "metrics" VALUES('evaluations',20.0,1798153746032,'654bcafc1c70402882d23ac01519c9db',20,0);
INSERT INTO "metrics" VALUES('iterations',5.0,1798153746032,'654bcafc1c70402882d23ac01519c9db',20,0);
INSERT INTO "metrics" VALUES('violation',0.0,1798153746032,'654bcafc1c70402882d23ac01519c9db',20,0);
INSERT INTO "metrics" VALUES('best',5.76696505324782691948e-04,1798153746032,'654bcafc1c70402882d23ac01519c9db',20,0);
INSERT INTO "metrics" VALUES('seconds',3.05384600000024875043e-03,1798153746032,'654bcafc1c70402882d23ac01519c9db',20,0);
INSERT INTO "metrics" VALUES('best',4.13682896785031242736e-02,1798153746032,'654bcafc1c70402882d23ac01519c9db',4,0);
INSERT INTO "metrics" VALUES('best',1.59106092856768251142e-02,1798153746053,'262c0cc14e1b4a27a12c482ecdd2e5a7',4,0);
INSERT INTO "metrics" VALUES('best',2.19033475844561268189e-03,1798153746053,'262c0cc14e1b4a27a12c482ecdd2e5a7',20,0);
INSERT INTO "metrics" VALUES('evaluations',20.0,1798153746053,'262c0cc14e1b4a27a12c482ecdd2e5a7',20,0);
INSERT INTO "metrics" VALUES('iterations',5.0,1798153746053,'262c0cc14e1b4a27a12c482ecdd2e5a7',20,0);
INSERT INTO "metrics" VALUES('violation',0.0,1798153746053,'262c0cc14e1b4a27a12c482ecdd2e5a7',20,0);
INSERT INTO "metrics" VALUES('best',1.59106092856768251142e-02,1798153746053,'262c0cc14e1b4a27a12c482ecdd2e5a7',8,0);
INSERT INTO "metrics" VALUES('seconds',1.14617440000301940017e-02,1798153746053,'262c0cc14e1b4a27a12c482ecdd2e5a7',20,0);
INSERT INTO "metrics" VALUES('best',5.23016316566127584253e-03,1798153746053,'262c0cc14e1b4a27a12c482ecdd2e5a7',18,0);
INSERT INTO "metrics" VALUES('best',1.59106092856768251142e-02,1798153746053,'262c0cc14e1b4a27a12c482ecdd2e5a7',14,0);
INSERT INTO "metrics" VALUES('median_best',1.38351563188519768692e-03,1798153746504,'b4d1856c942a421c9b319728a4bcd001',2,0);
INSERT INTO "metrics" VALUES('median_evaluations',20.0,1798153746504,'b4d1856c942a421c9b319728a4bcd001',2,0);
INSERT INTO "metrics" VALUES('seconds',7.1152099997107143281e-04,1798153746588,'e718035a2e3b48eea636ad29ee7c1f01',20,0);
INSERT INTO "metrics" VALUES('best',4.80391777221261861551e+02,1798153746588,'e718035a2e3b48eea636ad29ee7c1f01',4,0);
INSERT INTO "metrics" VALUES('evaluations',20.0,1798153746588,'e718035a2e3b48eea636ad29ee7c1f01',20,0);
INSERT INTO "metrics" VALUES('best',5.5416918535903034737e+00,1798153746588,'e718035a2e3b48eea636ad29ee7c1f01',20,0);
INSERT INTO "metrics" VALUES('best',5.65503355376507812471e+01,1798153746588,'e718035a2e3b48eea636ad29ee7c1f01',12,0);
INSERT INTO "metrics" VALUES('best',1.35412961524776491732e+01,1798153746588,'e718035a2e3b48eea636ad29ee7c1f01',16,0);
INSERT INTO "metrics" VALUES('iterations',5.0,1798153746588,'e718035a2e3b48eea636ad29ee7c1f01',20,0);
INSERT INTO "metrics" VALUES('best',3.79822606616623374979e+02,1798153746588,'e718035a2e3b48eea636ad29ee7c1f01',8,0);
INSERT INTO "metrics" VALUES('violation',0.0,1798153746588,'e718035a2e3b48eea636ad29ee7c1f01',20,0);
INSERT INTO "metrics" VALUES('error',2.5416918535903034737e+00,1798153746588,'e718035a2e3b48eea636ad29ee7c1f01',20,0);
INSERT INTO "metrics" VALUES('seconds',6.96442999981172761181e-04,1798153746606,'e9f20b999ae444f28e4fcf24d3a946e4',20,0);
INSERT INTO "metrics" VALUES('best',1.26846897331898645689e+02,1798153746606,'e9f20b999ae444f28e4fcf24d3a946e4',16,0);
INSERT INTO "metrics" VALUES('error',95.4180614090052,1798153746606,'e9f20b999ae444f28e4fcf24d3a946e4',20,0);
INSERT INTO "metrics" VALUES('best',98.4180614090052,1798153746606,'e9f20b999ae444f28e4fcf24d3a946e4',20,0);
INSERT INTO "metrics" VALUES('best',5.77926889639594492092e+02,1798153746606,'e9f20b999ae444f28e4fcf24d3a946e4',8,0);
INSERT INTO "metrics" VALUES('evaluations',20.0,1798153746606,'e9f20b999ae444f28e4fcf24d3a946e4',20,0);
INSERT INTO "metrics" VALUES('iterations',5.0,1798153746606,'e9f20b999ae444f28e4fcf24d3a946e4',20,0);
INSERT INTO "metrics" VALUES('violation',0.0,1798153746606,'e9f20b999ae444f28e4fcf24d3a946e4',20,0);
INSERT INTO "metrics" VALUES('best',4.06851986285779730666e+02,1798153746606,'e9f20b999ae444f28e4fcf24d3a946e4',12,0);
INSERT INTO "metrics" VALUES('best',6.95053183006616677637e+02,1798153746606,'e9f20b999ae444f28e4fcf24d3a946e4',4,0);
INSERT INTO "metrics" VALUES('median_best',5.19798766312977562637e+01,1798153747132,'a9b7b12e31214a9f9683c6850fd7701a',2,0);
INSERT INTO "metrics" VALUES('median_error',4.8979876631297756262e+01,1798153747132,'a9b7b12e31214a9f9683c6850fd7701a',2,0);
INSERT INTO "metrics" VALUES('median_evaluations',20.0,1798153747132,'a9b7b12e31214a9f9683c6850fd7701a',2,0);
INSERT INTO "metrics" VALUES('best',2.06074465648408533969e+02,1798153747192,'d186aa57a9d544ba89d6f4bc192e71b7',16,0);
INSERT INTO "metrics" VALUES('best',1.36020292015460938725e+02,1798153747192,'d186aa57a9d544ba89d6f4bc192e71b7',20,0);
INSERT INTO "metrics" VALUES('best',4.80391777221261861551e+02,1798153747192,'d186aa57a9d544ba89d6f4bc192e71b7',4,0);
INSERT INTO "metrics" VALUES('best',2.06074465648408533969e+02,1798153747192,'d186aa57a9d544ba89d6f4bc192e71b7',12,0);
INSERT INTO "metrics" VALUES('error',1.33020292015460938727e+02,1798153747192,'d186aa57a9d544ba89d6f4bc192e71b7',20,0);
INSERT INTO "metrics" VALUES('evaluations',20.0,1798153747192,'d186aa57a9d544ba89d6f4bc192e71b7',20,0);
INSERT INTO "metrics" VALUES('iterations',5.0,1798153747192,'d186aa57a9d544ba89d6f4bc192e71b7',20,0);
INSERT INTO "metrics" VALUES('seconds',1.25399699999206859502e-03,1798153747192,'d186aa57a9d544ba89d6f4bc192e71b7',20,0);
INSERT INTO "metrics" VALUES('violation',0.0,1798153747192,'d186aa57a9d544ba89d6f4bc192e71b7',20,0);
INSERT INTO "metrics" VALUES('best',4.80391777221261861551e+02,1798153747192,'d186aa57a9d544ba89d6f4bc192e71b7',8,0);
INSERT INTO "metrics" VALUES('seconds',1.4224119999539652781e-03,1798153747207,'fd3e55bf2a9148ad86398c8280be4d6c',20,0);
INSERT INTO "metrics" VALUES('error',1.26601490735650969556e+02,1798153747207,'fd3e55bf2a9148ad86398c8280be4d6c',20,0);
INSERT INTO "metrics" VALUES('best',1.29601490735650969553e+02,1798153747207,'fd3e55bf2a9148ad86398c8280be4d6c',18,0);
INSERT INTO "metrics" VALUES('evaluations',20.0,1798153747207,'fd3e55bf2a9148ad86398c8280be4d6c',20,0);
INSERT INTO "metrics" VALUES('iterations',5.0,1798153747207,'fd3e55bf2a9148ad86398c8280be4d6c',20,0);
INSERT INTO "metrics" VALUES('violation',0.0,1798153747207,'fd3e55bf2a9148ad86398c8280be4d6c',20,0);
INSERT INTO "metrics" VALUES('best',6.95053183006616677637e+02,1798153747207,'fd3e55bf2a9148ad86398c8280be4d6c',8,0);
INSERT INTO "metrics" VALUES('best',2.41519001032652170114e+02,1798153747207,'fd3e55bf2a9148ad86398c8280be4d6c',13,0);
INSERT INTO "metrics" VALUES('best',1.29601490735650969553e+02,1798153747207,'fd3e55bf2a9148ad86398c8280be4d6c',20,0);
INSERT INTO "metrics" VALUES('best',6.95053183006616677637e+02,1798153747207,'fd3e55bf2a9148ad86398c8280be4d6c',4,0);
INSERT INTO "metrics" VALUES('median_best',1.32810891375555968347e+02,1798153747528,'bad9608a94c2447695ef8ae1f5a76715',2,0);
INSERT INTO "metrics" VALUES('median_error',1.2981089137555596835e+02,1798153747528,'bad9608a94c2447695ef8ae1f5a76715',2,0);
INSERT INTO "metrics" VALUES('median_evaluations',20.0,1798153747528,'bad9608a94c2447695ef8ae1f5a76715',2,0);
INSERT INTO "metrics" VALUES('best',31.5,1798153761908,'21ea9578696a4abb8c8b8541f4e739e9',20,0);
INSERT INTO "metrics" VALUES('evaluations',20.0,1798153761908,'21ea9578696a4abb8c8b8541f4e739e9',20,0);
INSERT INTO "metrics" VALUES('error',28.5,1798153761908,'21ea9578696a4abb8c8b8541f4e739e9',20,0);
INSERT INTO "metrics" VALUES('best',84.25,1798153761917,'e2f87c8680434c5eb4247bcb23f2b84d',20,0);
INSERT INTO "metrics" VALUES('evaluations',20.0,1798153761917,'e2f87c8680434c5eb4247bcb23f2b84d',20,0);
INSERT INTO "metrics" VALUES('error',81.25,1798153761917,'e2f87c8680434c5eb4247bcb23f2b84d',20,0);
INSERT INTO "metrics" VALUES('runs',90.0,1798153777953,'6838dc42bb4d4894866e875ae59ae1c2',0,0);
INSERT INTO "metrics" VALUES('success_rate',0.0,1798153777953,'6838dc42bb4d4894866e875ae59ae1c2',0,0);
INSERT INTO "metrics" VALUES('area',1.2153317427417063834e-01,1798153777953,'6838dc42bb4d4894866e875ae59ae1c2',0,0);
INSERT INTO "metrics" VALUES('objective',1.2153317427417063834e-01,1798153777953,'6838dc42bb4d4894866e875ae59ae1c2',0,0);
INSERT INTO "metrics" VALUES('runs',90.0,1798153778630,'01749fe110f147ea8622bf0b29103bb3',0,0);
INSERT INTO "metrics" VALUES('success_rate',0.0,1798153778630,'01749fe110f147ea8622bf0b29103bb3',0,0);
INSERT INTO "metrics" VALUES('area',1.21918903219488644618e-01,1798153778630,'01749fe110f147ea8622bf0b29103bb3',0,0);
INSERT INTO "metrics" VALUES('objective',1.21918903219488644618e-01,1798153778630,'01749fe110f147ea8622bf0b29103bb3',0,0);
INSERT INTO "metrics" VALUES('area',1.34993667107475873168e-01,1798153778817,'86de416fb1554fca9ed482db890082ac',0,0);
INSERT INTO "metrics" VALUES('runs',36.0,1798153778817,'86de416fb1554fca9ed482db890082ac',0,0);
INSERT INTO "metrics" VALUES('success_rate',0.0,1798153778817,'86de416fb1554fca9ed482db890082ac',0,0);
INSERT INTO "metrics" VALUES('area',1.34993667107475873168e-01,1798153779017,'2af4aee817c842e1ba2e1f995f1d5dcf',0,0);
INSERT INTO "metrics" VALUES('runs',36.0,1798153779017,'2af4aee817c842e1ba2e1f995f1d5dcf',0,0);
INSERT INTO "metrics" VALUES('success_rate',0.0,1798153779017,'2af4aee817c842e1ba2e1f995f1d5dcf',0,0);
INSERT INTO "metrics" VALUES('area',1.22346190658639816795e-01,1798153779467,'62e14f8775844fbebf65aab2e4a158d1',0,0);
INSERT INTO "metrics" VALUES('objective',1.22346190658639816795e-01,1798153779467,'62e14f8775844fbebf65aab2e4a158d1',0,0);
INSERT INTO "metrics" VALUES('success_rate',0.0,1798153779467,'62e14f8775844fbebf65aab2e4a158d1',0,0);
INSERT INTO "metrics" VALUES('runs',90.0,1798153779467,'62e14f8775844fbebf65aab2e4a158d1',0,0);
INSERT INTO "metrics" VALUES('area',1.22722664241799908624e-01,1798153780472,'aad907c6a3dc4919bceb1c076274c36f',0,0);
INSERT INTO "metrics" VALUES('success_rate',0.0,1798153780472,'aad907c6a3dc4919bceb1c076274c36f',0,0);
INSERT INTO "metrics" VALUES('objective',1.22722664241799908624e-01,1798153780472,'aad907c6a3dc4919bceb1c076274c36f',0,0);
INSERT INTO "metrics" VALUES('runs',90.0,1798153780472,'aad907c6a3dc4919bceb1c076274c36f',0,0);
INSERT INTO "metrics" VALUES('area',1.56253217686144668663e-01,1798153780617,'e2f8c50937064dd58d94c89ed15539de',0,0);
INSERT INTO "metrics" VALUES('success_rate',0.0,1798153780617,'e2f8c50937064dd58d94c89ed15539de',0,0);
INSERT INTO "metrics" VALUES('runs',18.0,1798153780617,'e2f8c50937064dd58d94c89ed15539de',0,0);
INSERT INTO "metrics" VALUES('objective',1.21911238803760549331e-01,1798153781023,'a7f2db8461c8416694327885301b0a09',0,0);
INSERT INTO "metrics" VALUES('success_rate',0.0,1798153781023,'a7f2db8461c8416694327885301b0a09',0,0);
INSERT INTO "metrics" VALUES('runs',90.0,1798153781023,'a7f2db8461c8416694327885301b0a09',0,0);
INSERT INTO "metrics" VALUES('area',1.21911238803760549331e-01,1798153781023,'a7f2db8461c8416694327885301b0a09',0,0);
INSERT INTO "metrics" VALUES('runs',90.0,1798153781401,'37b6ce6dc82d468f83a6be1537100bec',0,0);
INSERT INTO "metrics" VALUES('success_rate',0.0,1798153781401,'37b6ce6dc82d468f83a6be1537100bec',0,0);
INSERT INTO "metrics" VALUES('area',1.21877656396454148168e-01,1798153781401,'37b6ce6dc82d468f83a6be1537100bec',0,0);
INSERT INTO "metrics" VALUES('objective',1.21877656396454148168e-01,1798153781401,'37b6ce6dc82d468f83a6be1537100bec',0,0);
INSERT INTO "metrics" VALUES('area',1.56253217686144668663e-01,1798153781503,'480954586e974a32853a633a55529073',0,0);
INSERT INTO "metrics" VALUES('success_rate',0.0,1798153781503,'480954586e974a32853a633a55529073',0,0);
INSERT INTO "metrics" VALUES('runs',18.0,1798153781503,'480954586e974a32853a633a55529073',0,0);
INSERT INTO "metrics" VALUES('runs',90.0,1798153782253,'eb55d5af147b4962afec7f4ce8158811',0,0);
INSERT INTO "metrics" VALUES('area',1.21952485626795018025e-01,1798153782253,'eb55d5af147b4962afec7f4ce8158811',0,0);
INSERT INTO "metrics" VALUES('success_rate',0.0,1798153782253,'eb55d5af147b4962afec7f4ce8158811',0,0);
INSERT INTO "metrics" VALUES('objective',1.21952485626795018025e-01,1798153782253,'eb55d5af147b4962afec7f4ce8158811',0,0);
INSERT INTO "metrics" VALUES('area',1.22931334503151176718e-01,1798153783077,'ac2be63c787c43d1b9fac5d3aa4cac48',0,0);
INSERT INTO "metrics" VALUES('objective',1.22931334503151176718e-01,1798153783077,'ac2be63c787c43d1b9fac5d3aa4cac48',0,0);
INSERT INTO "metrics" VALUES('success_rate',0.0,1798153783077,'ac2be63c787c43d1b9fac5d3aa4cac48',0,0);
INSERT INTO "metrics" VALUES('runs',90.0,1798153783077,'ac2be63c787c43d1b9fac5d3aa4cac48',0,0);
INSERT INTO "metrics" VALUES('runs',90.0,1798153783985,'6b760b7ea322470aaaa523c91c2fd5ba',0,0);
INSERT INTO "metrics" VALUES('success_rate',0.0,1798153783985,'6b760b7ea322470aaaa523c91c2fd5ba',0,0);
INSERT INTO "metrics" VALUES('area',1.23364648158983430947e-01,1798153783985,'6b760b7ea322470aaaa523c91c2fd5ba',0,0);
INSERT INTO "metrics" VALUES('objective',1.23364648158983430947e-01,1798153783985,'6b760b7ea322470aaaa523c91c2fd5ba',0,0);
INSERT INTO "metrics" VALUES('area',1.28446605984030820524e-01,1798153784579,'43abed50bcd243c2a7e47fcd912e37b2',0,0);
INSERT INTO "metrics" VALUES('success_rate',0.0,1798153784579,'43abed50bcd243c2a7e47fcd912e37b2',0,0);
INSERT INTO "metrics" VALUES('runs',54.0,1798153784579,'43abed50bcd243c2a7e47fcd912e37b2',0,0);
INSERT INTO "metrics" VALUES('area',1.22931334503151176718e-01,1798153785500,'291709d220dd46cb9992f651bd38ca92',0,0);
INSERT INTO "metrics" VALUES('objective',1.22931334503151176718e-01,1798153785500,'291709d220dd46cb9992f651bd38ca92',0,0);
INSERT INTO "metrics" VALUES('success_rate',0.0,1798153785500,'291709d220dd46cb9992f651bd38ca92',0,0);
INSERT INTO "metrics" VALUES('runs',90.0,1798153785500,'291709d220dd46cb9992f651bd38ca92',0,0);
INSERT INTO "metrics" VALUES('runs',90.0,1798153786101,'a60f1946d63842bda0d550f7a0fb2be2',0,0);
INSERT INTO "metrics" VALUES('area',1.23363884865259940126e-01,1798153786101,'a60f1946d63842bda0d550f7a0fb2be2',0,0);
INSERT INTO "metrics" VALUES('objective',1.23363884865259940126e-01,1798153786101,'a60f1946d63842bda0d550f7a0fb2be2',0,0);
INSERT INTO "metrics" VALUES('success_rate',0.0,1798153786101,'a60f1946d63842bda0d550f7a0fb2be2',0,0);
INSERT INTO "metrics" VALUES('area',1.22931334503151176718e-01,1798153786489,'066354319000412e87f0b04dc4086362',0,0);
INSERT INTO "metrics" VALUES('objective',1.22931334503151176718e-01,1798153786489,'066354319000412e87f0b04dc4086362',0,0);
INSERT INTO "metrics" VALUES('success_rate',0.0,1798153786489,'066354319000412e87f0b04dc4086362',0,0);
INSERT INTO "metrics" VALUES('runs',90.0,1798153786489,'066354319000412e87f0b04dc4086362',0,0);
INSERT INTO "metrics" VALUES('area',1.28446605984030820524e-01,1798153786941,'0afaac16a56a4adbb8c068d7d3041db7',0,0);
INSERT INTO "metrics" VALUES('success_rate',0.0,1798153786941,'0afaac16a56a4adbb8c068d7d3041db7',0,0);
INSERT INTO "metrics" VALUES('runs',54.0,1798153786941,'0afaac16a56a4adbb8c068d7d3041db7',0,0);
INSERT INTO "metrics" VALUES('area',1.22931334503151176718e-01,1798153787583,'890bfa13c11b4f2e8ebe84632a84a21e',0,0);
INSERT INTO "metrics" VALUES('objective',1.22931334503151176718e-01,1798153787583,'890bfa13c11b4f2e8ebe84632a84a21e',0,0);
INSERT INTO "metrics" VALUES('success_rate',0.0,1798153787583,'890bfa13c11b4f2e8ebe84632a84a21e',0,0);
INSERT INTO "metrics" VALUES('runs',90.0,1798153787583,'890bfa13c11b4f2e8ebe84632a84a21e',0,0);
INSERT INTO "metrics" VALUES('success_rate',0.0,1798153788009,'39a378d7d6e9460bac52d97aecc07cbd',0,0);
INSERT INTO "metrics" VALUES('area',1.27736688737336095966e-01,1798153788009,'39a378d7d6e9460bac52d97aecc07cbd',0,0);
INSERT INTO "metrics" VALUES('runs',54.0,1798153788009,'39a378d7d6e9460bac52d97aecc07cbd',0,0);
INSERT INTO "metrics" VALUES('success_rate',0.0,1798153788286,'cf020800a1234ce39dffc7144237a180',0,0);
INSERT INTO "metrics" VALUES('area',1.28448834469254702383e-01,1798153788286,'cf020800a1234ce39dffc7144237a180',0,0);
INSERT INTO "metrics" VALUES('runs',54.0,1798153788286,'cf020800a1234ce39dffc7144237a180',0,0);
INSERT INTO "metrics" VALUES('runs',90.0,1798153789226,'56a2984c60b04b449fbca4581e25e344',0,0);
INSERT INTO "metrics" VALUES('area',1.23364149465803207839e-01,1798153789226,'56a2984c60b04b449fbca4581e25e344',0,0);
INSERT INTO "metrics" VALUES('success_rate',0.0,1798153789226,'56a2984c60b04b449fbca4581e25e344',0,0);
INSERT INTO "metrics" VALUES('objective',1.23364149465803207839e-01,1798153789226,'56a2984c60b04b449fbca4581e25e344',0,0);
INSERT INTO "metrics" VALUES('area',1.22931334503151176718e-01,1798153790078,'64861fe3ce3342f18031b247c9587d48',0,0);
INSERT INTO "metrics" VALUES('objective',1.22931334503151176718e-01,1798153790078,'64861fe3ce3342f18031b247c9587d48',0,0);
INSERT INTO "metrics" VALUES('success_rate',0.0,1798153790078,'64861fe3ce3342f18031b247c9587d48',0,0);
INSERT INTO "metrics" VALUES('runs',90.0,1798153790078,'64861fe3ce3342f18031b247c9587d48',0,0);
INSERT INTO "metrics" VALUES('runs',90.0,1798153790839,'ae5f7b60c5874be18368b746f932595b',0,0);
INSERT INTO "metrics" VALUES('area',1.23363884865259940126e-01,1798153790839,'ae5f7b60c5874be18368b746f932595b',0,0);
INSERT INTO "metrics" VALUES('objective',1.23363884865259940126e-01,1798153790839,'ae5f7b60c5874be18368b746f932595b',0,0);
INSERT INTO "metrics" VALUES('success_rate',0.0,1798153790839,'ae5f7b60c5874be18368b746f932595b',0,0);
INSERT INTO "metrics" VALUES('runs',90.0,1798153791236,'749c326ec8d14737b3807726aaa72cdc',0,0);
INSERT INTO "metrics" VALUES('area',1.23364149465803207839e-01,1798153791236,'749c326ec8d14737b3807726aaa72cdc',0,0);
INSERT INTO "metrics" VALUES('success_rate',0.0,1798153791236,'749c326ec8d14737b3807726aaa72cdc',0,0);
INSERT INTO "metrics" VALUES('objective',1.23364149465803207839e-01,1798153791236,'749c326ec8d14737b3807726aaa72cdc',0,0);
INSERT INTO "metrics" VALUES('success_rate',0.0,1798153791483,'8de7af05b77c4671966fc566162997d9',0,0);
INSERT INTO "metrics" VALUES('area',1.28449889575283027198e-01,1798153791483,'8de7af05b77c4671966fc566162997d9',0,0);
INSERT INTO "metrics" VALUES('runs',54.0,1798153791483,'8de7af05b77c4671966fc566162997d9',0,0);
INSERT INTO "metrics" VALUES('success_rate',0.0,1798153791707,'d395b084a53b4786a2fef5d46085cacc',0,0);
INSERT INTO "metrics" VALUES('area',1.27736688737336095966e-01,1798153791707,'d395b084a53b4786a2fef5d46085cacc',0,0);
INSERT INTO "metrics" VALUES('runs',54.0,1798153791707,'d395b084a53b4786a2fef5d46085cacc',0,0);
INSERT INTO "metrics" VALUES('success_rate',0.0,1798153792168,'6541d282d60e481887836d72bb7ea5e4',0,0);
INSERT INTO "metrics" VALUES('area',1.28448834469254702383e-01,1798153792168,'6541d282d60e481887836d72bb7ea5e4',0,0);
INSERT INTO "metrics" VALUES('runs',54.0,1798153792168,'6541d282d60e481887836d72bb7ea5e4',0,0);
INSERT INTO "metrics" VALUES('success_rate',0.0,1798153792597,'e3c67115a190489fb68e43dba18dbe02',0,0);
INSERT INTO "metrics" VALUES('area',1.28448834469254702383e-01,1798153792597,'e3c67115a190489fb68e43dba18dbe02',0,0);
INSERT INTO "metrics" VALUES('runs',54.0,1798153792597,'e3c67115a190489fb68e43dba18dbe02',0,0);
INSERT INTO "metrics" VALUES('success_rate',0.0,1798153792820,'7d5ac033639d4664a6ec8647acece9f4',0,0);
INSERT INTO "metrics" VALUES('area',1.28448834469254702383e-01,1798153792820,'7d5ac033639d4664a6ec8647acece9f4',0,0);
INSERT INTO "metrics" VALUES('runs',54.0,1798153792820,'7d5ac033639d4664a6ec8647acece9f4',0,0);
INSERT INTO "metrics" VALUES('success_rate',0.0,1798153793018,'211690d3b6b742e687349afb3e0e6d97',0,0);
INSERT INTO "metrics" VALUES('area',1.27736688737336095966e-01,1798153793018,'211690d3b6b742e687349afb3e0e6d97',0,0);
INSERT INTO "metrics" VALUES('runs',54.0,1798153793018,'211690d3b6b742e687349afb3e0e6d97',0,0);
INSERT INTO "metrics" VALUES('area',1.22931334503151176718e-01,1798153793524,'e30217c5e78b4bc4b8a47ab5a69c4e4d',0,0);
INSERT INTO "metrics" VALUES('objective',1.22931334503151176718e-01,1798153793524,'e30217c5e78b4bc4b8a47ab5a69c4e4d',0,0);
INSERT INTO "metrics" VALUES('success_rate',0.0,1798153793524,'e30217c5e78b4bc4b8a47ab5a69c4e4d',0,0);
INSERT INTO "metrics" VALUES('runs',90.0,1798153793524,'e30217c5e78b4bc4b8a47ab5a69c4e4d',0,0);
INSERT INTO "metrics" VALUES('evaluations_so_far',12.0,1798153898722,'035288a800064738a93aa6af2f1df955',12,0);
INSERT INTO "metrics" VALUES('best',7.50627335058322842087e+01,1798153898722,'035288a800064738a93aa6af2f1df955',4,0);
INSERT INTO "metrics" VALUES('best',7.50627335058322842087e+01,1798153898722,'035288a800064738a93aa6af2f1df955',10,0);
INSERT INTO "metrics" VALUES('best',0.0,1798153898722,'035288a800064738a93aa6af2f1df955',12,1);
INSERT INTO "metrics" VALUES('best_so_far',7.00624913507974724771e+01,1798153898722,'035288a800064738a93aa6af2f1df955',12,0);
CREATE TABLE "model_definitions" (
	model_definition_id VARCHAR(36) NOT NULL, 
	name VARCHAR(255) NOT NULL, 
	secret_id VARCHAR(36), 
	provider VARCHAR(64) NOT NULL, 
	model_name VARCHAR(256) NOT NULL, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL,
	CONSTRAINT fk_model_definitions_secret_id FOREIGN KEY(secret_id) REFERENCES secrets (secret_id) ON DELETE SET NULL,
	CONSTRAINT model_definitions_pk PRIMARY KEY (model_definition_id),
	CONSTRAINT uq_model_definitions_workspace_name UNIQUE (workspace, name)
);
CREATE TABLE "model_version_tags" (
	"key" VARCHAR(250) NOT NULL, 
	value TEXT, 
	name VARCHAR(256) NOT NULL, 
	version INTEGER NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL,
	CONSTRAINT fk_model_version_tags_model_versions FOREIGN KEY(workspace, name, version) REFERENCES model_versions (workspace, name, version) ON UPDATE CASCADE,
	CONSTRAINT model_version_tag_pk PRIMARY KEY (workspace, "key", name, version)
);
CREATE TABLE "model_versions" (
	name VARCHAR(256) NOT NULL, 
	version INTEGER NOT NULL, 
	creation_time BIGINT, 
	last_updated_time BIGINT, 
	description VARCHAR(5000), 
	user_id VARCHAR(256), 
	current_stage VARCHAR(20), 
	source VARCHAR(500), 
	run_id VARCHAR(32), 
	status VARCHAR(20), 
	status_message VARCHAR(500), 
	run_link VARCHAR(500), 
	storage_location VARCHAR(500), 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL,
	CONSTRAINT fk_model_versions_registered_models FOREIGN KEY(workspace, name) REFERENCES registered_models (workspace, name) ON UPDATE CASCADE,
	CONSTRAINT model_version_pk PRIMARY KEY (workspace, name, version)
);
CREATE TABLE online_scoring_configs (
	online_scoring_config_id VARCHAR(36) NOT NULL, 
	scorer_id VARCHAR(36) NOT NULL, 
	sample_rate FLOAT NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	filter_string TEXT,
	CONSTRAINT fk_online_scoring_configs_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id),
	CONSTRAINT fk_online_scoring_configs_scorer_id FOREIGN KEY(scorer_id) REFERENCES scorers (scorer_id) ON DELETE CASCADE,
	CONSTRAINT online_scoring_config_pk PRIMARY KEY (online_scoring_config_id)
);
CREATE TABLE "params" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(8000) NOT NULL, 
	run_uuid VARCHAR(32) NOT NULL,
	CONSTRAINT param_pk PRIMARY KEY ("key", run_uuid),
	FOREIGN KEY(run_uuid) REFERENCES runs (run_uuid)
);
INSERT INTO "params" VALUES('algorithm','Climber','c0eef6104ffe4c5985c5c078900e6a39');
INSERT INTO "params" VALUES('problem','bowl','c0eef6104ffe4c5985c5c078900e6a39');
INSERT INTO "params" VALUES('seed','0','c0eef6104ffe4c5985c5c078900e6a39');
INSERT INTO "params" VALUES('algorithm.population','4','c0eef6104ffe4c5985c5c078900e6a39');
INSERT INTO "params" VALUES('algorithm.step','0.1','c0eef6104ffe4c5985c5c078900e6a39');
INSERT INTO "params" VALUES('algorithm.code','70f18be76f672dcf884f','c0eef6104ffe4c5985c5c078900e6a39');
INSERT INTO "params" VALUES('problem.function','objective','c0eef6104ffe4c5985c5c078900e6a39');
INSERT INTO "params" VALUES('problem.bounds','[[-1.0, 1.0], [-1.0, 1.0]]','c0eef6104ffe4c5985c5c078900e6a39');
INSERT INTO "params" VALUES('problem.dim','2','c0eef6104ffe4c5985c5c078900e6a39');
INSERT INTO "params" VALUES('problem.constraints','["constraints"]','c0eef6104ffe4c5985c5c078900e6a39');
INSERT INTO "params" VALUES('problem.equality_tolerance','0.0001','c0eef6104ffe4c5985c5c078900e6a39');
INSERT INTO "params" VALUES('problem.integrality','null','c0eef6104ffe4c5985c5c078900e6a39');
INSERT INTO "params" VALUES('problem.vectorized','false','c0eef6104ffe4c5985c5c078900e6a39');
INSERT INTO "params" VALUES('problem.maximize','false','c0eef6104ffe4c5985c5c078900e6a39');
INSERT INTO "params" VALUES('problem.optimum','0.0','c0eef6104ffe4c5985c5c078900e6a39');
INSERT INTO "params" VALUES('problem.args','null','c0eef6104ffe4c5985c5c078900e6a39');
INSERT INTO "params" VALUES('problem.x0','null','c0eef6104ffe4c5985c5c078900e6a39');
INSERT INTO "params" VALUES('problem.returns_constraints','false','c0eef6104ffe4c5985c5c078900e6a39');
INSERT INTO "params" VALUES('problem.on_error','raise','c0eef6104ffe4c5985c5c078900e6a39');
INSERT INTO "params" VALUES('problem.timeout','null','c0eef6104ffe4c5985c5c078900e6a39');
INSERT INTO "params" VALUES('problem.code','335b63ccc5dff541f6ad','c0eef6104ffe4c5985c5c078900e6a39');
INSERT INTO "params" VALUES('budget.iterations','null','c0eef6104ffe4c5985c5c078900e6a39');
INSERT INTO "params" VALUES('budget.evaluations','20','c0eef6104ffe4c5985c5c078900e6a39');
INSERT INTO "params" VALUES('budget.target','null','c0eef6104ffe4c5985c5c078900e6a39');
INSERT INTO "params" VALUES('budget.seconds','null','c0eef6104ffe4c5985c5c078900e6a39');
INSERT INTO "params" VALUES('algorithm','Climber','a591b18781dc4f209c1312cf0a97b149');
INSERT INTO "params" VALUES('problem','bowl','a591b18781dc4f209c1312cf0a97b149');
INSERT INTO "params" VALUES('seed','1','a591b18781dc4f209c1312cf0a97b149');
INSERT INTO "params" VALUES('algorithm.population','4','a591b18781dc4f209c1312cf0a97b149');
INSERT INTO "params" VALUES('algorithm.step','0.1','a591b18781dc4f209c1312cf0a97b149');
INSERT INTO "params" VALUES('algorithm.code','70f18be76f672dcf884f','a591b18781dc4f209c1312cf0a97b149');
INSERT INTO "params" VALUES('problem.function','objective','a591b18781dc4f209c1312cf0a97b149');
INSERT INTO "params" VALUES('problem.bounds','[[-1.0, 1.0], [-1.0, 1.0]]','a591b18781dc4f209c1312cf0a97b149');
INSERT INTO "params" VALUES('problem.dim','2','a591b18781dc4f209c1312cf0a97b149');
INSERT INTO "params" VALUES('problem.constraints','["constraints"]','a591b18781dc4f209c1312cf0a97b149');
INSERT INTO "params" VALUES('problem.equality_tolerance','0.0001','a591b18781dc4f209c1312cf0a97b149');
INSERT INTO "params" VALUES('problem.integrality','null','a591b18781dc4f209c1312cf0a97b149');
INSERT INTO "params" VALUES('problem.vectorized','false','a591b18781dc4f209c1312cf0a97b149');
INSERT INTO "params" VALUES('problem.maximize','false','a591b18781dc4f209c1312cf0a97b149');
INSERT INTO "params" VALUES('problem.optimum','0.0','a591b18781dc4f209c1312cf0a97b149');
INSERT INTO "params" VALUES('problem.args','null','a591b18781dc4f209c1312cf0a97b149');
INSERT INTO "params" VALUES('problem.x0','null','a591b18781dc4f209c1312cf0a97b149');
INSERT INTO "params" VALUES('problem.returns_constraints','false','a591b18781dc4f209c1312cf0a97b149');
INSERT INTO "params" VALUES('problem.on_error','raise','a591b18781dc4f209c1312cf0a97b149');
INSERT INTO "params" VALUES('problem.timeout','null','a591b18781dc4f209c1312cf0a97b149');
INSERT INTO "params" VALUES('problem.code','335b63ccc5dff541f6ad','a591b18781dc4f209c1312cf0a97b149');
INSERT INTO "params" VALUES('budget.iterations','null','a591b18781dc4f209c1312cf0a97b149');
INSERT INTO "params" VALUES('budget.evaluations','20','a591b18781dc4f209c1312cf0a97b149');
INSERT INTO "params" VALUES('budget.target','null','a591b18781dc4f209c1312cf0a97b149');
INSERT INTO "params" VALUES('budget.seconds','null','a591b18781dc4f209c1312cf0a97b149');
INSERT INTO "params" VALUES('algorithm','sa_mfo','2992e9c711fe4343b1f15df9121f9dbe');
INSERT INTO "params" VALUES('problem','bowl','2992e9c711fe4343b1f15df9121f9dbe');
INSERT INTO "params" VALUES('seed','0','2992e9c711fe4343b1f15df9121f9dbe');
INSERT INTO "params" VALUES('algorithm.population','4','2992e9c711fe4343b1f15df9121f9dbe');
INSERT INTO "params" VALUES('algorithm.b','1.0','2992e9c711fe4343b1f15df9121f9dbe');
INSERT INTO "params" VALUES('algorithm.boundary','clip','2992e9c711fe4343b1f15df9121f9dbe');
INSERT INTO "params" VALUES('algorithm.spiral','code','2992e9c711fe4343b1f15df9121f9dbe');
INSERT INTO "params" VALUES('algorithm.t0','0.9','2992e9c711fe4343b1f15df9121f9dbe');
INSERT INTO "params" VALUES('algorithm.t0_as','acceptance','2992e9c711fe4343b1f15df9121f9dbe');
INSERT INTO "params" VALUES('algorithm.alpha','0.1','2992e9c711fe4343b1f15df9121f9dbe');
INSERT INTO "params" VALUES('algorithm.reference','moth','2992e9c711fe4343b1f15df9121f9dbe');
INSERT INTO "params" VALUES('algorithm.max_attempts','3','2992e9c711fe4343b1f15df9121f9dbe');
INSERT INTO "params" VALUES('algorithm.exhausted','stay','2992e9c711fe4343b1f15df9121f9dbe');
INSERT INTO "params" VALUES('algorithm.code','r1','2992e9c711fe4343b1f15df9121f9dbe');
INSERT INTO "params" VALUES('problem.function','objective','2992e9c711fe4343b1f15df9121f9dbe');
INSERT INTO "params" VALUES('problem.bounds','[[-1.0, 1.0], [-1.0, 1.0]]','2992e9c711fe4343b1f15df9121f9dbe');
INSERT INTO "params" VALUES('problem.dim','2','2992e9c711fe4343b1f15df9121f9dbe');
INSERT INTO "params" VALUES('problem.constraints','["constraints"]','2992e9c711fe4343b1f15df9121f9dbe');
INSERT INTO "params" VALUES('problem.equality_tolerance','0.0001','2992e9c711fe4343b1f15df9121f9dbe');
INSERT INTO "params" VALUES('problem.integrality','null','2992e9c711fe4343b1f15df9121f9dbe');
INSERT INTO "params" VALUES('problem.vectorized','false','2992e9c711fe4343b1f15df9121f9dbe');
INSERT INTO "params" VALUES('problem.maximize','false','2992e9c711fe4343b1f15df9121f9dbe');
INSERT INTO "params" VALUES('problem.optimum','0.0','2992e9c711fe4343b1f15df9121f9dbe');
INSERT INTO "params" VALUES('problem.args','null','2992e9c711fe4343b1f15df9121f9dbe');
INSERT INTO "params" VALUES('problem.x0','null','2992e9c711fe4343b1f15df9121f9dbe');
INSERT INTO "params" VALUES('problem.returns_constraints','false','2992e9c711fe4343b1f15df9121f9dbe');
INSERT INTO "params" VALUES('problem.on_error','raise','2992e9c711fe4343b1f15df9121f9dbe');
INSERT INTO "params" VALUES('problem.timeout','null','2992e9c711fe4343b1f15df9121f9dbe');
INSERT INTO "params" VALUES('problem.code','335b63ccc5dff541f6ad','2992e9c711fe4343b1f15df9121f9dbe');
INSERT INTO "params" VALUES('budget.iterations','null','2992e9c711fe4343b1f15df9121f9dbe');
INSERT INTO "params" VALUES('budget.evaluations','20','2992e9c711fe4343b1f15df9121f9dbe');
INSERT INTO "params" VALUES('budget.target','null','2992e9c711fe4343b1f15df9121f9dbe');
INSERT INTO "params" VALUES('budget.seconds','null','2992e9c711fe4343b1f15df9121f9dbe');
INSERT INTO "params" VALUES('algorithm','sa_mfo','38b79f3121cc45e4b745fddce6f010cb');
INSERT INTO "params" VALUES('problem','bowl','38b79f3121cc45e4b745fddce6f010cb');
INSERT INTO "params" VALUES('seed','1','38b79f3121cc45e4b745fddce6f010cb');
INSERT INTO "params" VALUES('algorithm.population','4','38b79f3121cc45e4b745fddce6f010cb');
INSERT INTO "params" VALUES('algorithm.b','1.0','38b79f3121cc45e4b745fddce6f010cb');
INSERT INTO "params" VALUES('algorithm.boundary','clip','38b79f3121cc45e4b745fddce6f010cb');
INSERT INTO "params" VALUES('algorithm.spiral','code','38b79f3121cc45e4b745fddce6f010cb');
INSERT INTO "params" VALUES('algorithm.t0','0.9','38b79f3121cc45e4b745fddce6f010cb');
INSERT INTO "params" VALUES('algorithm.t0_as','acceptance','38b79f3121cc45e4b745fddce6f010cb');
INSERT INTO "params" VALUES('algorithm.alpha','0.1','38b79f3121cc45e4b745fddce6f010cb');
INSERT INTO "params" VALUES('algorithm.reference','moth','38b79f3121cc45e4b745fddce6f010cb');
INSERT INTO "params" VALUES('algorithm.max_attempts','3','38b79f3121cc45e4b745fddce6f010cb');
INSERT INTO "params" VALUES('algorithm.exhausted','stay','38b79f3121cc45e4b745fddce6f010cb');
INSERT INTO "params" VALUES('algorithm.code','r1','38b79f3121cc45e4b745fddce6f010cb');
INSERT INTO "params" VALUES('problem.function','objective','38b79f3121cc45e4b745fddce6f010cb');
INSERT INTO "params" VALUES('problem.bounds','[[-1.0, 1.0], [-1.0, 1.0]]','38b79f3121cc45e4b745fddce6f010cb');
INSERT INTO "params" VALUES('problem.dim','2','38b79f3121cc45e4b745fddce6f010cb');
INSERT INTO "params" VALUES('problem.constraints','["constraints"]','38b79f3121cc45e4b745fddce6f010cb');
INSERT INTO "params" VALUES('problem.equality_tolerance','0.0001','38b79f3121cc45e4b745fddce6f010cb');
INSERT INTO "params" VALUES('problem.integrality','null','38b79f3121cc45e4b745fddce6f010cb');
INSERT INTO "params" VALUES('problem.vectorized','false','38b79f3121cc45e4b745fddce6f010cb');
INSERT INTO "params" VALUES('problem.maximize','false','38b79f3121cc45e4b745fddce6f010cb');
INSERT INTO "params" VALUES('problem.optimum','0.0','38b79f3121cc45e4b745fddce6f010cb');
INSERT INTO "params" VALUES('problem.args','null','38b79f3121cc45e4b745fddce6f010cb');
INSERT INTO "params" VALUES('problem.x0','null','38b79f3121cc45e4b745fddce6f010cb');
INSERT INTO "params" VALUES('problem.returns_constraints','false','38b79f3121cc45e4b745fddce6f010cb');
INSERT INTO "params" VALUES('problem.on_error','raise','38b79f3121cc45e4b745fddce6f010cb');
INSERT INTO "params" VALUES('problem.timeout','null','38b79f3121cc45e4b745fddce6f010cb');
INSERT INTO "params" VALUES('problem.code','335b63ccc5dff541f6ad','38b79f3121cc45e4b745fddce6f010cb');
INSERT INTO "params" VALUES('budget.iterations','null','38b79f3121cc45e4b745fddce6f010cb');
INSERT INTO "params" VALUES('budget.evaluations','20','38b79f3121cc45e4b745fddce6f010cb');
INSERT INTO "params" VALUES('budget.target','null','38b79f3121cc45e4b745fddce6f010cb');
INSERT INTO "params" VALUES('budget.seconds','null','38b79f3121cc45e4b745fddce6f010cb');
INSERT INTO "params" VALUES('algorithm','Climber','9563fca534004d2782eaca79739c11fb');
INSERT INTO "params" VALUES('problem','moved_sphere','9563fca534004d2782eaca79739c11fb');
INSERT INTO "params" VALUES('seed','0','9563fca534004d2782eaca79739c11fb');
INSERT INTO "params" VALUES('algorithm.population','4','9563fca534004d2782eaca79739c11fb');
INSERT INTO "params" VALUES('algorithm.step','0.1','9563fca534004d2782eaca79739c11fb');
INSERT INTO "params" VALUES('algorithm.code','70f18be76f672dcf884f','9563fca534004d2782eaca79739c11fb');
INSERT INTO "params" VALUES('problem.function','objective','9563fca534004d2782eaca79739c11fb');
INSERT INTO "params" VALUES('problem.bounds','[[-1.0, 1.0], [-1.0, 1.0]]','9563fca534004d2782eaca79739c11fb');
INSERT INTO "params" VALUES('problem.dim','2','9563fca534004d2782eaca79739c11fb');
INSERT INTO "params" VALUES('problem.constraints','[]','9563fca534004d2782eaca79739c11fb');
INSERT INTO "params" VALUES('problem.equality_tolerance','0.0001','9563fca534004d2782eaca79739c11fb');
INSERT INTO "params" VALUES('problem.integrality','null','9563fca534004d2782eaca79739c11fb');
INSERT INTO "params" VALUES('problem.vectorized','false','9563fca534004d2782eaca79739c11fb');
INSERT INTO "params" VALUES('problem.maximize','false','9563fca534004d2782eaca79739c11fb');
INSERT INTO "params" VALUES('problem.optimum','null','9563fca534004d2782eaca79739c11fb');
INSERT INTO "params" VALUES('problem.args','null','9563fca534004d2782eaca79739c11fb');
INSERT INTO "params" VALUES('problem.x0','null','9563fca534004d2782eaca79739c11fb');
INSERT INTO "params" VALUES('problem.returns_constraints','false','9563fca534004d2782eaca79739c11fb');
INSERT INTO "params" VALUES('problem.on_error','raise','9563fca534004d2782eaca79739c11fb');
INSERT INTO "params" VALUES('problem.timeout','null','9563fca534004d2782eaca79739c11fb');
INSERT INTO "params" VALUES('problem.code','c6a0e13591086baadab1','9563fca534004d2782eaca79739c11fb');
INSERT INTO "params" VALUES('budget.iterations','null','9563fca534004d2782eaca79739c11fb');
INSERT INTO "params" VALUES('budget.evaluations','20','9563fca534004d2782eaca79739c11fb');
INSERT INTO "params" VALUES('budget.target','null','9563fca534004d2782eaca79739c11fb');
INSERT INTO "params" VALUES('budget.seconds','null','9563fca534004d2782eaca79739c11fb');
INSERT INTO "params" VALUES('algorithm','Climber','4f2cb9f1514d416b8a34395cdd67236d');
INSERT INTO "params" VALUES('problem','moved_sphere','4f2cb9f1514d416b8a34395cdd67236d');
INSERT INTO "params" VALUES('seed','1','4f2cb9f1514d416b8a34395cdd67236d');
INSERT INTO "params" VALUES('algorithm.population','4','4f2cb9f1514d416b8a34395cdd67236d');
INSERT INTO "params" VALUES('algorithm.step','0.1','4f2cb9f1514d416b8a34395cdd67236d');
INSERT INTO "params" VALUES('algorithm.code','70f18be76f672dcf884f','4f2cb9f1514d416b8a34395cdd67236d');
INSERT INTO "params" VALUES('problem.function','objective','4f2cb9f1514d416b8a34395cdd67236d');
INSERT INTO "params" VALUES('problem.bounds','[[-1.0, 1.0], [-1.0, 1.0]]','4f2cb9f1514d416b8a34395cdd67236d');
INSERT INTO "params" VALUES('problem.dim','2','4f2cb9f1514d416b8a34395cdd67236d');
INSERT INTO "params" VALUES('problem.constraints','[]','4f2cb9f1514d416b8a34395cdd67236d');
INSERT INTO "params" VALUES('problem.equality_tolerance','0.0001','4f2cb9f1514d416b8a34395cdd67236d');
INSERT INTO "params" VALUES('problem.integrality','null','4f2cb9f1514d416b8a34395cdd67236d');
INSERT INTO "params" VALUES('problem.vectorized','false','4f2cb9f1514d416b8a34395cdd67236d');
INSERT INTO "params" VALUES('problem.maximize','false','4f2cb9f1514d416b8a34395cdd67236d');
INSERT INTO "params" VALUES('problem.optimum','null','4f2cb9f1514d416b8a34395cdd67236d');
INSERT INTO "params" VALUES('problem.args','null','4f2cb9f1514d416b8a34395cdd67236d');
INSERT INTO "params" VALUES('problem.x0','null','4f2cb9f1514d416b8a34395cdd67236d');
INSERT INTO "params" VALUES('problem.returns_constraints','false','4f2cb9f1514d416b8a34395cdd67236d');
INSERT INTO "params" VALUES('problem.on_error','raise','4f2cb9f1514d416b8a34395cdd67236d');
INSERT INTO "params" VALUES('problem.timeout','null','4f2cb9f1514d416b8a34395cdd67236d');
INSERT INTO "params" VALUES('problem.code','c6a0e13591086baadab1','4f2cb9f1514d416b8a34395cdd67236d');
INSERT INTO "params" VALUES('budget.iterations','null','4f2cb9f1514d416b8a34395cdd67236d');
INSERT INTO "params" VALUES('budget.evaluations','20','4f2cb9f1514d416b8a34395cdd67236d');
INSERT INTO "params" VALUES('budget.target','null','4f2cb9f1514d416b8a34395cdd67236d');
INSERT INTO "params" VALUES('budget.seconds','null','4f2cb9f1514d416b8a34395cdd67236d');
INSERT INTO "params" VALUES('algorithm','sa_mfo','654bcafc1c70402882d23ac01519c9db');
INSERT INTO "params" VALUES('problem','moved_sphere','654bcafc1c70402882d23ac01519c9db');
INSERT INTO "params" VALUES('seed','0','654bcafc1c70402882d23ac01519c9db');
INSERT INTO "params" VALUES('algorithm.population','4','654bcafc1c70402882d23ac01519c9db');
INSERT INTO "params" VALUES('algorithm.b','1.0','654bcafc1c70402882d23ac01519c9db');
INSERT INTO "params" VALUES('algorithm.boundary','clip','654bcafc1c70402882d23ac01519c9db');
INSERT INTO "params" VALUES('algorithm.spiral','code','654bcafc1c70402882d23ac01519c9db');
INSERT INTO "params" VALUES('algorithm.t0','0.9','654bcafc1c70402882d23ac01519c9db');
INSERT INTO "params" VALUES('algorithm.t0_as','acceptance','654bcafc1c70402882d23ac01519c9db');
INSERT INTO "params" VALUES('algorithm.alpha','0.1','654bcafc1c70402882d23ac01519c9db');
INSERT INTO "params" VALUES('algorithm.reference','moth','654bcafc1c70402882d23ac01519c9db');
INSERT INTO "params" VALUES('algorithm.max_attempts','3','654bcafc1c70402882d23ac01519c9db');
INSERT INTO "params" VALUES('algorithm.exhausted','stay','654bcafc1c70402882d23ac01519c9db');
INSERT INTO "params" VALUES('algorithm.code','r1','654bcafc1c70402882d23ac01519c9db');
INSERT INTO "params" VALUES('problem.function','objective','654bcafc1c70402882d23ac01519c9db');
INSERT INTO "params" VALUES('problem.bounds','[[-1.0, 1.0], [-1.0, 1.0]]','654bcafc1c70402882d23ac01519c9db');
INSERT INTO "params" VALUES('problem.dim','2','654bcafc1c70402882d23ac01519c9db');
INSERT INTO "params" VALUES('problem.constraints','[]','654bcafc1c70402882d23ac01519c9db');
INSERT INTO "params" VALUES('problem.equality_tolerance','0.0001','654bcafc1c70402882d23ac01519c9db');
INSERT INTO "params" VALUES('problem.integrality','null','654bcafc1c70402882d23ac01519c9db');
INSERT INTO "params" VALUES('problem.vectorized','false','654bcafc1c70402882d23ac01519c9db');
INSERT INTO "params" VALUES('problem.maximize','false','654bcafc1c70402882d23ac01519c9db');
INSERT INTO "params" VALUES('problem.optimum','null','654bcafc1c70402882d23ac01519c9db');
INSERT INTO "params" VALUES('problem.args','null','654bcafc1c70402882d23ac01519c9db');
INSERT INTO "params" VALUES('problem.x0','null','654bcafc1c70402882d23ac01519c9db');
INSERT INTO "params" VALUES('problem.returns_constraints','false','654bcafc1c70402882d23ac01519c9db');
INSERT INTO "params" VALUES('problem.on_error','raise','654bcafc1c70402882d23ac01519c9db');
INSERT INTO "params" VALUES('problem.timeout','null','654bcafc1c70402882d23ac01519c9db');
INSERT INTO "params" VALUES('problem.code','c6a0e13591086baadab1','654bcafc1c70402882d23ac01519c9db');
INSERT INTO "params" VALUES('budget.iterations','null','654bcafc1c70402882d23ac01519c9db');
INSERT INTO "params" VALUES('budget.evaluations','20','654bcafc1c70402882d23ac01519c9db');
INSERT INTO "params" VALUES('budget.target','null','654bcafc1c70402882d23ac01519c9db');
INSERT INTO "params" VALUES('budget.seconds','null','654bcafc1c70402882d23ac01519c9db');
INSERT INTO "params" VALUES('algorithm','sa_mfo','262c0cc14e1b4a27a12c482ecdd2e5a7');
INSERT INTO "params" VALUES('problem','moved_sphere','262c0cc14e1b4a27a12c482ecdd2e5a7');
INSERT INTO "params" VALUES('seed','1','262c0cc14e1b4a27a12c482ecdd2e5a7');
INSERT INTO "params" VALUES('algorithm.population','4','262c0cc14e1b4a27a12c482ecdd2e5a7');
INSERT INTO "params" VALUES('algorithm.b','1.0','262c0cc14e1b4a27a12c482ecdd2e5a7');
INSERT INTO "params" VALUES('algorithm.boundary','clip','262c0cc14e1b4a27a12c482ecdd2e5a7');
INSERT INTO "params" VALUES('algorithm.spiral','code','262c0cc14e1b4a27a12c482ecdd2e5a7');
INSERT INTO "params" VALUES('algorithm.t0','0.9','262c0cc14e1b4a27a12c482ecdd2e5a7');
INSERT INTO "params" VALUES('algorithm.t0_as','acceptance','262c0cc14e1b4a27a12c482ecdd2e5a7');
INSERT INTO "params" VALUES('algorithm.alpha','0.1','262c0cc14e1b4a27a12c482ecdd2e5a7');
INSERT INTO "params" VALUES('algorithm.reference','moth','262c0cc14e1b4a27a12c482ecdd2e5a7');
INSERT INTO "params" VALUES('algorithm.max_attempts','3','262c0cc14e1b4a27a12c482ecdd2e5a7');
INSERT INTO "params" VALUES('algorithm.exhausted','stay','262c0cc14e1b4a27a12c482ecdd2e5a7');
INSERT INTO "params" VALUES('algorithm.code','r1','262c0cc14e1b4a27a12c482ecdd2e5a7');
INSERT INTO "params" VALUES('problem.function','objective','262c0cc14e1b4a27a12c482ecdd2e5a7');
INSERT INTO "params" VALUES('problem.bounds','[[-1.0, 1.0], [-1.0, 1.0]]','262c0cc14e1b4a27a12c482ecdd2e5a7');
INSERT INTO "params" VALUES('problem.dim','2','262c0cc14e1b4a27a12c482ecdd2e5a7');
INSERT INTO "params" VALUES('problem.constraints','[]','262c0cc14e1b4a27a12c482ecdd2e5a7');
INSERT INTO "params" VALUES('problem.equality_tolerance','0.0001','262c0cc14e1b4a27a12c482ecdd2e5a7');
INSERT INTO "params" VALUES('problem.integrality','null','262c0cc14e1b4a27a12c482ecdd2e5a7');
INSERT INTO "params" VALUES('problem.vectorized','false','262c0cc14e1b4a27a12c482ecdd2e5a7');
INSERT INTO "params" VALUES('problem.maximize','false','262c0cc14e1b4a27a12c482ecdd2e5a7');
INSERT INTO "params" VALUES('problem.optimum','null','262c0cc14e1b4a27a12c482ecdd2e5a7');
INSERT INTO "params" VALUES('problem.args','null','262c0cc14e1b4a27a12c482ecdd2e5a7');
INSERT INTO "params" VALUES('problem.x0','null','262c0cc14e1b4a27a12c482ecdd2e5a7');
INSERT INTO "params" VALUES('problem.returns_constraints','false','262c0cc14e1b4a27a12c482ecdd2e5a7');
INSERT INTO "params" VALUES('problem.on_error','raise','262c0cc14e1b4a27a12c482ecdd2e5a7');
INSERT INTO "params" VALUES('problem.timeout','null','262c0cc14e1b4a27a12c482ecdd2e5a7');
INSERT INTO "params" VALUES('problem.code','c6a0e13591086baadab1','262c0cc14e1b4a27a12c482ecdd2e5a7');
INSERT INTO "params" VALUES('budget.iterations','null','262c0cc14e1b4a27a12c482ecdd2e5a7');
INSERT INTO "params" VALUES('budget.evaluations','20','262c0cc14e1b4a27a12c482ecdd2e5a7');
INSERT INTO "params" VALUES('budget.target','null','262c0cc14e1b4a27a12c482ecdd2e5a7');
INSERT INTO "params" VALUES('budget.seconds','null','262c0cc14e1b4a27a12c482ecdd2e5a7');
INSERT INTO "params" VALUES('algorithm','Climber','e718035a2e3b48eea636ad29ee7c1f01');
INSERT INTO "params" VALUES('problem','f18','e718035a2e3b48eea636ad29ee7c1f01');
INSERT INTO "params" VALUES('seed','0','e718035a2e3b48eea636ad29ee7c1f01');
INSERT INTO "params" VALUES('algorithm.population','4','e718035a2e3b48eea636ad29ee7c1f01');
INSERT INTO "params" VALUES('algorithm.step','0.1','e718035a2e3b48eea636ad29ee7c1f01');
INSERT INTO "params" VALUES('algorithm.code','70f18be76f672dcf884f','e718035a2e3b48eea636ad29ee7c1f01');
INSERT INTO "params" VALUES('problem.dim','2','e718035a2e3b48eea636ad29ee7c1f01');
INSERT INTO "params" VALUES('problem.shift','0.0','e718035a2e3b48eea636ad29ee7c1f01');
INSERT INTO "params" VALUES('problem.optimum','3.0','e718035a2e3b48eea636ad29ee7c1f01');
INSERT INTO "params" VALUES('problem.maximize','false','e718035a2e3b48eea636ad29ee7c1f01');
INSERT INTO "params" VALUES('problem.code','r1','e718035a2e3b48eea636ad29ee7c1f01');
INSERT INTO "params" VALUES('budget.iterations','null','e718035a2e3b48eea636ad29ee7c1f01');
INSERT INTO "params" VALUES('budget.evaluations','20','e718035a2e3b48eea636ad29ee7c1f01');
INSERT INTO "params" VALUES('budget.target','null','e718035a2e3b48eea636ad29ee7c1f01');
INSERT INTO "params" VALUES('budget.seconds','null','e718035a2e3b48eea636ad29ee7c1f01');
INSERT INTO "params" VALUES('algorithm','Climber','e9f20b999ae444f28e4fcf24d3a946e4');
INSERT INTO "params" VALUES('problem','f18','e9f20b999ae444f28e4fcf24d3a946e4');
INSERT INTO "params" VALUES('seed','1','e9f20b999ae444f28e4fcf24d3a946e4');
INSERT INTO "params" VALUES('algorithm.population','4','e9f20b999ae444f28e4fcf24d3a946e4');
INSERT INTO "params" VALUES('algorithm.step','0.1','e9f20b999ae444f28e4fcf24d3a946e4');
INSERT INTO "params" VALUES('algorithm.code','70f18be76f672dcf884f','e9f20b999ae444f28e4fcf24d3a946e4');
INSERT INTO "params" VALUES('problem.dim','2','e9f20b999ae444f28e4fcf24d3a946e4');
INSERT INTO "params" VALUES('problem.shift','0.0','e9f20b999ae444f28e4fcf24d3a946e4');
INSERT INTO "params" VALUES('problem.optimum','3.0','e9f20b999ae444f28e4fcf24d3a946e4');
INSERT INTO "params" VALUES('problem.maximize','false','e9f20b999ae444f28e4fcf24d3a946e4');
INSERT INTO "params" VALUES('problem.code','r1','e9f20b999ae444f28e4fcf24d3a946e4');
INSERT INTO "params" VALUES('budget.iterations','null','e9f20b999ae444f28e4fcf24d3a946e4');
INSERT INTO "params" VALUES('budget.evaluations','20','e9f20b999ae444f28e4fcf24d3a946e4');
INSERT INTO "params" VALUES('budget.target','null','e9f20b999ae444f28e4fcf24d3a946e4');
INSERT INTO "params" VALUES('budget.seconds','null','e9f20b999ae444f28e4fcf24d3a946e4');
INSERT INTO "params" VALUES('algorithm','sa_mfo','d186aa57a9d544ba89d6f4bc192e71b7');
INSERT INTO "params" VALUES('problem','f18','d186aa57a9d544ba89d6f4bc192e71b7');
INSERT INTO "params" VALUES('seed','0','d186aa57a9d544ba89d6f4bc192e71b7');
INSERT INTO "params" VALUES('algorithm.population','4','d186aa57a9d544ba89d6f4bc192e71b7');
INSERT INTO "params" VALUES('algorithm.b','1.0','d186aa57a9d544ba89d6f4bc192e71b7');
INSERT INTO "params" VALUES('algorithm.boundary','clip','d186aa57a9d544ba89d6f4bc192e71b7');
INSERT INTO "params" VALUES('algorithm.spiral','code','d186aa57a9d544ba89d6f4bc192e71b7');
INSERT INTO "params" VALUES('algorithm.t0','0.9','d186aa57a9d544ba89d6f4bc192e71b7');
INSERT INTO "params" VALUES('algorithm.t0_as','acceptance','d186aa57a9d544ba89d6f4bc192e71b7');
INSERT INTO "params" VALUES('algorithm.alpha','0.1','d186aa57a9d544ba89d6f4bc192e71b7');
INSERT INTO "params" VALUES('algorithm.reference','moth','d186aa57a9d544ba89d6f4bc192e71b7');
INSERT INTO "params" VALUES('algorithm.max_attempts','3','d186aa57a9d544ba89d6f4bc192e71b7');
INSERT INTO "params" VALUES('algorithm.exhausted','stay','d186aa57a9d544ba89d6f4bc192e71b7');
INSERT INTO "params" VALUES('algorithm.code','r1','d186aa57a9d544ba89d6f4bc192e71b7');
INSERT INTO "params" VALUES('problem.dim','2','d186aa57a9d544ba89d6f4bc192e71b7');
INSERT INTO "params" VALUES('problem.shift','0.0','d186aa57a9d544ba89d6f4bc192e71b7');
INSERT INTO "params" VALUES('problem.optimum','3.0','d186aa57a9d544ba89d6f4bc192e71b7');
INSERT INTO "params" VALUES('problem.maximize','false','d186aa57a9d544ba89d6f4bc192e71b7');
INSERT INTO "params" VALUES('problem.code','r1','d186aa57a9d544ba89d6f4bc192e71b7');
INSERT INTO "params" VALUES('budget.iterations','null','d186aa57a9d544ba89d6f4bc192e71b7');
INSERT INTO "params" VALUES('budget.evaluations','20','d186aa57a9d544ba89d6f4bc192e71b7');
INSERT INTO "params" VALUES('budget.target','null','d186aa57a9d544ba89d6f4bc192e71b7');
INSERT INTO "params" VALUES('budget.seconds','null','d186aa57a9d544ba89d6f4bc192e71b7');
INSERT INTO "params" VALUES('algorithm','sa_mfo','fd3e55bf2a9148ad86398c8280be4d6c');
INSERT INTO "params" VALUES('problem','f18','fd3e55bf2a9148ad86398c8280be4d6c');
INSERT INTO "params" VALUES('seed','1','fd3e55bf2a9148ad86398c8280be4d6c');
INSERT INTO "params" VALUES('algorithm.population','4','fd3e55bf2a9148ad86398c8280be4d6c');
INSERT INTO "params" VALUES('algorithm.b','1.0','fd3e55bf2a9148ad86398c8280be4d6c');
INSERT INTO "params" VALUES('algorithm.boundary','clip','fd3e55bf2a9148ad86398c8280be4d6c');
INSERT INTO "params" VALUES('algorithm.spiral','code','fd3e55bf2a9148ad86398c8280be4d6c');
INSERT INTO "params" VALUES('algorithm.t0','0.9','fd3e55bf2a9148ad86398c8280be4d6c');
INSERT INTO "params" VALUES('algorithm.t0_as','acceptance','fd3e55bf2a9148ad86398c8280be4d6c');
INSERT INTO "params" VALUES('algorithm.alpha','0.1','fd3e55bf2a9148ad86398c8280be4d6c');
INSERT INTO "params" VALUES('algorithm.reference','moth','fd3e55bf2a9148ad86398c8280be4d6c');
INSERT INTO "params" VALUES('algorithm.max_attempts','3','fd3e55bf2a9148ad86398c8280be4d6c');
INSERT INTO "params" VALUES('algorithm.exhausted','stay','fd3e55bf2a9148ad86398c8280be4d6c');
INSERT INTO "params" VALUES('algorithm.code','r1','fd3e55bf2a9148ad86398c8280be4d6c');
INSERT INTO "params" VALUES('problem.dim','2','fd3e55bf2a9148ad86398c8280be4d6c');
INSERT INTO "params" VALUES('problem.shift','0.0','fd3e55bf2a9148ad86398c8280be4d6c');
INSERT INTO "params" VALUES('problem.optimum','3.0','fd3e55bf2a9148ad86398c8280be4d6c');
INSERT INTO "params" VALUES('problem.maximize','false','fd3e55bf2a9148ad86398c8280be4d6c');
INSERT INTO "params" VALUES('problem.code','r1','fd3e55bf2a9148ad86398c8280be4d6c');
INSERT INTO "params" VALUES('budget.iterations','null','fd3e55bf2a9148ad86398c8280be4d6c');
INSERT INTO "params" VALUES('budget.evaluations','20','fd3e55bf2a9148ad86398c8280be4d6c');
INSERT INTO "params" VALUES('budget.target','null','fd3e55bf2a9148ad86398c8280be4d6c');
INSERT INTO "params" VALUES('budget.seconds','null','fd3e55bf2a9148ad86398c8280be4d6c');
INSERT INTO "params" VALUES('algorithm','rival','21ea9578696a4abb8c8b8541f4e739e9');
INSERT INTO "params" VALUES('problem','f18','21ea9578696a4abb8c8b8541f4e739e9');
INSERT INTO "params" VALUES('seed','0','21ea9578696a4abb8c8b8541f4e739e9');
INSERT INTO "params" VALUES('algorithm.code','imported','21ea9578696a4abb8c8b8541f4e739e9');
INSERT INTO "params" VALUES('problem.dim','2','21ea9578696a4abb8c8b8541f4e739e9');
INSERT INTO "params" VALUES('problem.shift','0.0','21ea9578696a4abb8c8b8541f4e739e9');
INSERT INTO "params" VALUES('problem.optimum','3.0','21ea9578696a4abb8c8b8541f4e739e9');
INSERT INTO "params" VALUES('problem.maximize','false','21ea9578696a4abb8c8b8541f4e739e9');
INSERT INTO "params" VALUES('problem.code','r1','21ea9578696a4abb8c8b8541f4e739e9');
INSERT INTO "params" VALUES('budget.iterations','null','21ea9578696a4abb8c8b8541f4e739e9');
INSERT INTO "params" VALUES('budget.evaluations','null','21ea9578696a4abb8c8b8541f4e739e9');
INSERT INTO "params" VALUES('budget.target','null','21ea9578696a4abb8c8b8541f4e739e9');
INSERT INTO "params" VALUES('algorithm','rival','e2f87c8680434c5eb4247bcb23f2b84d');
INSERT INTO "params" VALUES('problem','f18','e2f87c8680434c5eb4247bcb23f2b84d');
INSERT INTO "params" VALUES('seed','1','e2f87c8680434c5eb4247bcb23f2b84d');
INSERT INTO "params" VALUES('algorithm.code','imported','e2f87c8680434c5eb4247bcb23f2b84d');
INSERT INTO "params" VALUES('problem.dim','2','e2f87c8680434c5eb4247bcb23f2b84d');
INSERT INTO "params" VALUES('problem.shift','0.0','e2f87c8680434c5eb4247bcb23f2b84d');
INSERT INTO "params" VALUES('problem.optimum','3.0','e2f87c8680434c5eb4247bcb23f2b84d');
INSERT INTO "params" VALUES('problem.maximize','false','e2f87c8680434c5eb4247bcb23f2b84d');
INSERT INTO "params" VALUES('problem.code','r1','e2f87c8680434c5eb4247bcb23f2b84d');
INSERT INTO "params" VALUES('budget.iterations','null','e2f87c8680434c5eb4247bcb23f2b84d');
INSERT INTO "params" VALUES('budget.evaluations','null','e2f87c8680434c5eb4247bcb23f2b84d');
INSERT INTO "params" VALUES('budget.target','null','e2f87c8680434c5eb4247bcb23f2b84d');
INSERT INTO "params" VALUES('tuning.name','sa_mfo','19ff1b75d21e433887280233c23e2b5e');
INSERT INTO "params" VALUES('tuning.objective','area','19ff1b75d21e433887280233c23e2b5e');
INSERT INTO "params" VALUES('tuning.sampler','tpe','19ff1b75d21e433887280233c23e2b5e');
INSERT INTO "params" VALUES('tuning.trials','32','19ff1b75d21e433887280233c23e2b5e');
INSERT INTO "params" VALUES('tuning.runs','15','19ff1b75d21e433887280233c23e2b5e');
INSERT INTO "params" VALUES('tuning.tolerance','0.001','19ff1b75d21e433887280233c23e2b5e');
INSERT INTO "params" VALUES('tuning.prune','true','19ff1b75d21e433887280233c23e2b5e');
INSERT INTO "params" VALUES('tuning.budget','null','19ff1b75d21e433887280233c23e2b5e');
INSERT INTO "params" VALUES('tuning.space.t0.low','0.01','19ff1b75d21e433887280233c23e2b5e');
INSERT INTO "params" VALUES('tuning.space.t0.high','0.99','19ff1b75d21e433887280233c23e2b5e');
INSERT INTO "params" VALUES('tuning.space.alpha.low','0.01','19ff1b75d21e433887280233c23e2b5e');
INSERT INTO "params" VALUES('tuning.space.alpha.high','0.999','19ff1b75d21e433887280233c23e2b5e');
INSERT INTO "params" VALUES('tuning.space.alpha.scale','near_one','19ff1b75d21e433887280233c23e2b5e');
INSERT INTO "params" VALUES('tuning.race.finalists','4','19ff1b75d21e433887280233c23e2b5e');
INSERT INTO "params" VALUES('tuning.race.runs','null','19ff1b75d21e433887280233c23e2b5e');
INSERT INTO "params" VALUES('tuning.sweep.runs','50','19ff1b75d21e433887280233c23e2b5e');
INSERT INTO "params" VALUES('tuning.sweep.values.t0','[0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9]','19ff1b75d21e433887280233c23e2b5e');
INSERT INTO "params" VALUES('tuning.sweep.values.alpha','[0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9]','19ff1b75d21e433887280233c23e2b5e');
INSERT INTO "params" VALUES('tuning.sweep.problems','["f1", "f10", "f18"]','19ff1b75d21e433887280233c23e2b5e');
INSERT INTO "params" VALUES('tuning.holdout.runs','110','19ff1b75d21e433887280233c23e2b5e');
INSERT INTO "params" VALUES('tuning.holdout.sweep_runs','15','19ff1b75d21e433887280233c23e2b5e');
INSERT INTO "params" VALUES('tuning.holdout.problems','["f6", "f11", "f12", "f13", "f22", "f23"]','19ff1b75d21e433887280233c23e2b5e');
INSERT INTO "params" VALUES('tuning.problems','["f2", "f4[dim=10]", "f10", "f15", "f20", "f21"]','19ff1b75d21e433887280233c23e2b5e');
INSERT INTO "params" VALUES('trial','0','6838dc42bb4d4894866e875ae59ae1c2');
INSERT INTO "params" VALUES('algorithm','sa_mfo','6838dc42bb4d4894866e875ae59ae1c2');
INSERT INTO "params" VALUES('algorithm.population','4','6838dc42bb4d4894866e875ae59ae1c2');
INSERT INTO "params" VALUES('algorithm.b','1.0','6838dc42bb4d4894866e875ae59ae1c2');
INSERT INTO "params" VALUES('algorithm.boundary','clip','6838dc42bb4d4894866e875ae59ae1c2');
INSERT INTO "params" VALUES('algorithm.spiral','code','6838dc42bb4d4894866e875ae59ae1c2');
INSERT INTO "params" VALUES('algorithm.t0','0.9','6838dc42bb4d4894866e875ae59ae1c2');
INSERT INTO "params" VALUES('algorithm.t0_as','acceptance','6838dc42bb4d4894866e875ae59ae1c2');
INSERT INTO "params" VALUES('algorithm.alpha','0.1','6838dc42bb4d4894866e875ae59ae1c2');
INSERT INTO "params" VALUES('algorithm.reference','moth','6838dc42bb4d4894866e875ae59ae1c2');
INSERT INTO "params" VALUES('algorithm.max_attempts','3','6838dc42bb4d4894866e875ae59ae1c2');
INSERT INTO "params" VALUES('algorithm.exhausted','stay','6838dc42bb4d4894866e875ae59ae1c2');
INSERT INTO "params" VALUES('trial','1','01749fe110f147ea8622bf0b29103bb3');
INSERT INTO "params" VALUES('algorithm','sa_mfo','01749fe110f147ea8622bf0b29103bb3');
INSERT INTO "params" VALUES('algorithm.population','4','01749fe110f147ea8622bf0b29103bb3');
INSERT INTO "params" VALUES('algorithm.b','1.0','01749fe110f147ea8622bf0b29103bb3');
INSERT INTO "params" VALUES('algorithm.boundary','clip','01749fe110f147ea8622bf0b29103bb3');
INSERT INTO "params" VALUES('algorithm.spiral','code','01749fe110f147ea8622bf0b29103bb3');
INSERT INTO "params" VALUES('algorithm.t0','0.41','01749fe110f147ea8622bf0b29103bb3');
INSERT INTO "params" VALUES('algorithm.t0_as','acceptance','01749fe110f147ea8622bf0b29103bb3');
INSERT INTO "params" VALUES('algorithm.alpha','0.9987','01749fe110f147ea8622bf0b29103bb3');
INSERT INTO "params" VALUES('algorithm.reference','moth','01749fe110f147ea8622bf0b29103bb3');
INSERT INTO "params" VALUES('algorithm.max_attempts','3','01749fe110f147ea8622bf0b29103bb3');
INSERT INTO "params" VALUES('algorithm.exhausted','stay','01749fe110f147ea8622bf0b29103bb3');
INSERT INTO "params" VALUES('trial','2','86de416fb1554fca9ed482db890082ac');
INSERT INTO "params" VALUES('algorithm','sa_mfo','86de416fb1554fca9ed482db890082ac');
INSERT INTO "params" VALUES('algorithm.population','4','86de416fb1554fca9ed482db890082ac');
INSERT INTO "params" VALUES('algorithm.b','1.0','86de416fb1554fca9ed482db890082ac');
INSERT INTO "params" VALUES('algorithm.boundary','clip','86de416fb1554fca9ed482db890082ac');
INSERT INTO "params" VALUES('algorithm.spiral','code','86de416fb1554fca9ed482db890082ac');
INSERT INTO "params" VALUES('algorithm.t0','0.72','86de416fb1554fca9ed482db890082ac');
INSERT INTO "params" VALUES('algorithm.t0_as','acceptance','86de416fb1554fca9ed482db890082ac');
INSERT INTO "params" VALUES('algorithm.alpha','0.53','86de416fb1554fca9ed482db890082ac');
INSERT INTO "params" VALUES('algorithm.reference','moth','86de416fb1554fca9ed482db890082ac');
INSERT INTO "params" VALUES('algorithm.max_attempts','3','86de416fb1554fca9ed482db890082ac');
INSERT INTO "params" VALUES('algorithm.exhausted','stay','86de416fb1554fca9ed482db890082ac');
INSERT INTO "params" VALUES('trial','3','2af4aee817c842e1ba2e1f995f1d5dcf');
INSERT INTO "params" VALUES('algorithm','sa_mfo','2af4aee817c842e1ba2e1f995f1d5dcf');
INSERT INTO "params" VALUES('algorithm.population','4','2af4aee817c842e1ba2e1f995f1d5dcf');
INSERT INTO "params" VALUES('algorithm.b','1.0','2af4aee817c842e1ba2e1f995f1d5dcf');
INSERT INTO "params" VALUES('algorithm.boundary','clip','2af4aee817c842e1ba2e1f995f1d5dcf');
INSERT INTO "params" VALUES('algorithm.spiral','code','2af4aee817c842e1ba2e1f995f1d5dcf');
INSERT INTO "params" VALUES('algorithm.t0','0.9','2af4aee817c842e1ba2e1f995f1d5dcf');
INSERT INTO "params" VALUES('algorithm.t0_as','acceptance','2af4aee817c842e1ba2e1f995f1d5dcf');
INSERT INTO "params" VALUES('algorithm.alpha','0.974','2af4aee817c842e1ba2e1f995f1d5dcf');
INSERT INTO "params" VALUES('algorithm.reference','moth','2af4aee817c842e1ba2e1f995f1d5dcf');
INSERT INTO "params" VALUES('algorithm.max_attempts','3','2af4aee817c842e1ba2e1f995f1d5dcf');
INSERT INTO "params" VALUES('algorithm.exhausted','stay','2af4aee817c842e1ba2e1f995f1d5dcf');
INSERT INTO "params" VALUES('trial','4','62e14f8775844fbebf65aab2e4a158d1');
INSERT INTO "params" VALUES('algorithm','sa_mfo','62e14f8775844fbebf65aab2e4a158d1');
INSERT INTO "params" VALUES('algorithm.population','4','62e14f8775844fbebf65aab2e4a158d1');
INSERT INTO "params" VALUES('algorithm.b','1.0','62e14f8775844fbebf65aab2e4a158d1');
INSERT INTO "params" VALUES('algorithm.boundary','clip','62e14f8775844fbebf65aab2e4a158d1');
INSERT INTO "params" VALUES('algorithm.spiral','code','62e14f8775844fbebf65aab2e4a158d1');
INSERT INTO "params" VALUES('algorithm.t0','0.22','62e14f8775844fbebf65aab2e4a158d1');
INSERT INTO "params" VALUES('algorithm.t0_as','acceptance','62e14f8775844fbebf65aab2e4a158d1');
INSERT INTO "params" VALUES('algorithm.alpha','0.943','62e14f8775844fbebf65aab2e4a158d1');
INSERT INTO "params" VALUES('algorithm.reference','moth','62e14f8775844fbebf65aab2e4a158d1');
INSERT INTO "params" VALUES('algorithm.max_attempts','3','62e14f8775844fbebf65aab2e4a158d1');
INSERT INTO "params" VALUES('algorithm.exhausted','stay','62e14f8775844fbebf65aab2e4a158d1');
INSERT INTO "params" VALUES('trial','5','aad907c6a3dc4919bceb1c076274c36f');
INSERT INTO "params" VALUES('algorithm','sa_mfo','aad907c6a3dc4919bceb1c076274c36f');
INSERT INTO "params" VALUES('algorithm.population','4','aad907c6a3dc4919bceb1c076274c36f');
INSERT INTO "params" VALUES('algorithm.b','1.0','aad907c6a3dc4919bceb1c076274c36f');
INSERT INTO "params" VALUES('algorithm.boundary','clip','aad907c6a3dc4919bceb1c076274c36f');
INSERT INTO "params" VALUES('algorithm.spiral','code','aad907c6a3dc4919bceb1c076274c36f');
INSERT INTO "params" VALUES('algorithm.t0','0.1','aad907c6a3dc4919bceb1c076274c36f');
INSERT INTO "params" VALUES('algorithm.t0_as','acceptance','aad907c6a3dc4919bceb1c076274c36f');
INSERT INTO "params" VALUES('algorithm.alpha','0.992','aad907c6a3dc4919bceb1c076274c36f');
INSERT INTO "params" VALUES('algorithm.reference','moth','aad907c6a3dc4919bceb1c076274c36f');
INSERT INTO "params" VALUES('algorithm.max_attempts','3','aad907c6a3dc4919bceb1c076274c36f');
INSERT INTO "params" VALUES('algorithm.exhausted','stay','aad907c6a3dc4919bceb1c076274c36f');
INSERT INTO "params" VALUES('trial','6','e2f8c50937064dd58d94c89ed15539de');
INSERT INTO "params" VALUES('algorithm','sa_mfo','e2f8c50937064dd58d94c89ed15539de');
INSERT INTO "params" VALUES('algorithm.population','4','e2f8c50937064dd58d94c89ed15539de');
INSERT INTO "params" VALUES('algorithm.b','1.0','e2f8c50937064dd58d94c89ed15539de');
INSERT INTO "params" VALUES('algorithm.boundary','clip','e2f8c50937064dd58d94c89ed15539de');
INSERT INTO "params" VALUES('algorithm.spiral','code','e2f8c50937064dd58d94c89ed15539de');
INSERT INTO "params" VALUES('algorithm.t0','0.77','e2f8c50937064dd58d94c89ed15539de');
INSERT INTO "params" VALUES('algorithm.t0_as','acceptance','e2f8c50937064dd58d94c89ed15539de');
INSERT INTO "params" VALUES('algorithm.alpha','0.92','e2f8c50937064dd58d94c89ed15539de');
INSERT INTO "params" VALUES('algorithm.reference','moth','e2f8c50937064dd58d94c89ed15539de');
INSERT INTO "params" VALUES('algorithm.max_attempts','3','e2f8c50937064dd58d94c89ed15539de');
INSERT INTO "params" VALUES('algorithm.exhausted','stay','e2f8c50937064dd58d94c89ed15539de');
INSERT INTO "params" VALUES('trial','7','a7f2db8461c8416694327885301b0a09');
INSERT INTO "params" VALUES('algorithm','sa_mfo','a7f2db8461c8416694327885301b0a09');
INSERT INTO "params" VALUES('algorithm.population','4','a7f2db8461c8416694327885301b0a09');
INSERT INTO "params" VALUES('algorithm.b','1.0','a7f2db8461c8416694327885301b0a09');
INSERT INTO "params" VALUES('algorithm.boundary','clip','a7f2db8461c8416694327885301b0a09');
INSERT INTO "params" VALUES('algorithm.spiral','code','a7f2db8461c8416694327885301b0a09');
INSERT INTO "params" VALUES('algorithm.t0','0.6','a7f2db8461c8416694327885301b0a09');
INSERT INTO "params" VALUES('algorithm.t0_as','acceptance','a7f2db8461c8416694327885301b0a09');
INSERT INTO "params" VALUES('algorithm.alpha','0.9944','a7f2db8461c8416694327885301b0a09');
INSERT INTO "params" VALUES('algorithm.reference','moth','a7f2db8461c8416694327885301b0a09');
INSERT INTO "params" VALUES('algorithm.max_attempts','3','a7f2db8461c8416694327885301b0a09');
INSERT INTO "params" VALUES('algorithm.exhausted','stay','a7f2db8461c8416694327885301b0a09');
INSERT INTO "params" VALUES('trial','8','37b6ce6dc82d468f83a6be1537100bec');
INSERT INTO "params" VALUES('algorithm','sa_mfo','37b6ce6dc82d468f83a6be1537100bec');
INSERT INTO "params" VALUES('algorithm.population','4','37b6ce6dc82d468f83a6be1537100bec');
INSERT INTO "params" VALUES('algorithm.b','1.0','37b6ce6dc82d468f83a6be1537100bec');
INSERT INTO "params" VALUES('algorithm.boundary','clip','37b6ce6dc82d468f83a6be1537100bec');
INSERT INTO "params" VALUES('algorithm.spiral','code','37b6ce6dc82d468f83a6be1537100bec');
INSERT INTO "params" VALUES('algorithm.t0','0.29','37b6ce6dc82d468f83a6be1537100bec');
INSERT INTO "params" VALUES('algorithm.t0_as','acceptance','37b6ce6dc82d468f83a6be1537100bec');
INSERT INTO "params" VALUES('algorithm.alpha','0.7','37b6ce6dc82d468f83a6be1537100bec');
INSERT INTO "params" VALUES('algorithm.reference','moth','37b6ce6dc82d468f83a6be1537100bec');
INSERT INTO "params" VALUES('algorithm.max_attempts','3','37b6ce6dc82d468f83a6be1537100bec');
INSERT INTO "params" VALUES('algorithm.exhausted','stay','37b6ce6dc82d468f83a6be1537100bec');
INSERT INTO "params" VALUES('trial','9','480954586e974a32853a633a55529073');
INSERT INTO "params" VALUES('algorithm','sa_mfo','480954586e974a32853a633a55529073');
INSERT INTO "params" VALUES('algorithm.population','4','480954586e974a32853a633a55529073');
INSERT INTO "params" VALUES('algorithm.b','1.0','480954586e974a32853a633a55529073');
INSERT INTO "params" VALUES('algorithm.boundary','clip','480954586e974a32853a633a55529073');
INSERT INTO "params" VALUES('algorithm.spiral','code','480954586e974a32853a633a55529073');
INSERT INTO "params" VALUES('algorithm.t0','0.7','480954586e974a32853a633a55529073');
INSERT INTO "params" VALUES('algorithm.t0_as','acceptance','480954586e974a32853a633a55529073');
INSERT INTO "params" VALUES('algorithm.alpha','0.9978','480954586e974a32853a633a55529073');
INSERT INTO "params" VALUES('algorithm.reference','moth','480954586e974a32853a633a55529073');
INSERT INTO "params" VALUES('algorithm.max_attempts','3','480954586e974a32853a633a55529073');
INSERT INTO "params" VALUES('algorithm.exhausted','stay','480954586e974a32853a633a55529073');
INSERT INTO "params" VALUES('trial','10','eb55d5af147b4962afec7f4ce8158811');
INSERT INTO "params" VALUES('algorithm','sa_mfo','eb55d5af147b4962afec7f4ce8158811');
INSERT INTO "params" VALUES('algorithm.population','4','eb55d5af147b4962afec7f4ce8158811');
INSERT INTO "params" VALUES('algorithm.b','1.0','eb55d5af147b4962afec7f4ce8158811');
INSERT INTO "params" VALUES('algorithm.boundary','clip','eb55d5af147b4962afec7f4ce8158811');
INSERT INTO "params" VALUES('algorithm.spiral','code','eb55d5af147b4962afec7f4ce8158811');
INSERT INTO "params" VALUES('algorithm.t0','0.51','eb55d5af147b4962afec7f4ce8158811');
INSERT INTO "params" VALUES('algorithm.t0_as','acceptance','eb55d5af147b4962afec7f4ce8158811');
INSERT INTO "params" VALUES('algorithm.alpha','0.88','eb55d5af147b4962afec7f4ce8158811');
INSERT INTO "params" VALUES('algorithm.reference','moth','eb55d5af147b4962afec7f4ce8158811');
INSERT INTO "params" VALUES('algorithm.max_attempts','3','eb55d5af147b4962afec7f4ce8158811');
INSERT INTO "params" VALUES('algorithm.exhausted','stay','eb55d5af147b4962afec7f4ce8158811');
INSERT INTO "params" VALUES('trial','11','ac2be63c787c43d1b9fac5d3aa4cac48');
INSERT INTO "params" VALUES('algorithm','sa_mfo','ac2be63c787c43d1b9fac5d3aa4cac48');
INSERT INTO "params" VALUES('algorithm.population','4','ac2be63c787c43d1b9fac5d3aa4cac48');
INSERT INTO "params" VALUES('algorithm.b','1.0','ac2be63c787c43d1b9fac5d3aa4cac48');
INSERT INTO "params" VALUES('algorithm.boundary','clip','ac2be63c787c43d1b9fac5d3aa4cac48');
INSERT INTO "params" VALUES('algorithm.spiral','code','ac2be63c787c43d1b9fac5d3aa4cac48');
INSERT INTO "params" VALUES('algorithm.t0','0.06','ac2be63c787c43d1b9fac5d3aa4cac48');
INSERT INTO "params" VALUES('algorithm.t0_as','acceptance','ac2be63c787c43d1b9fac5d3aa4cac48');
INSERT INTO "params" VALUES('algorithm.alpha','0.986','ac2be63c787c43d1b9fac5d3aa4cac48');
INSERT INTO "params" VALUES('algorithm.reference','moth','ac2be63c787c43d1b9fac5d3aa4cac48');
INSERT INTO "params" VALUES('algorithm.max_attempts','3','ac2be63c787c43d1b9fac5d3aa4cac48');
INSERT INTO "params" VALUES('algorithm.exhausted','stay','ac2be63c787c43d1b9fac5d3aa4cac48');
INSERT INTO "params" VALUES('trial','12','6b760b7ea322470aaaa523c91c2fd5ba');
INSERT INTO "params" VALUES('algorithm','sa_mfo','6b760b7ea322470aaaa523c91c2fd5ba');
INSERT INTO "params" VALUES('algorithm.population','4','6b760b7ea322470aaaa523c91c2fd5ba');
INSERT INTO "params" VALUES('algorithm.b','1.0','6b760b7ea322470aaaa523c91c2fd5ba');
INSERT INTO "params" VALUES('algorithm.boundary','clip','6b760b7ea322470aaaa523c91c2fd5ba');
INSERT INTO "params" VALUES('algorithm.spiral','code','6b760b7ea322470aaaa523c91c2fd5ba');
INSERT INTO "params" VALUES('algorithm.t0','0.01','6b760b7ea322470aaaa523c91c2fd5ba');
INSERT INTO "params" VALUES('algorithm.t0_as','acceptance','6b760b7ea322470aaaa523c91c2fd5ba');
INSERT INTO "params" VALUES('algorithm.alpha','0.995','6b760b7ea322470aaaa523c91c2fd5ba');
INSERT INTO "params" VALUES('algorithm.reference','moth','6b760b7ea322470aaaa523c91c2fd5ba');
INSERT INTO "params" VALUES('algorithm.max_attempts','3','6b760b7ea322470aaaa523c91c2fd5ba');
INSERT INTO "params" VALUES('algorithm.exhausted','stay','6b760b7ea322470aaaa523c91c2fd5ba');
INSERT INTO "params" VALUES('trial','13','43abed50bcd243c2a7e47fcd912e37b2');
INSERT INTO "params" VALUES('algorithm','sa_mfo','43abed50bcd243c2a7e47fcd912e37b2');
INSERT INTO "params" VALUES('algorithm.population','4','43abed50bcd243c2a7e47fcd912e37b2');
INSERT INTO "params" VALUES('algorithm.b','1.0','43abed50bcd243c2a7e47fcd912e37b2');
INSERT INTO "params" VALUES('algorithm.boundary','clip','43abed50bcd243c2a7e47fcd912e37b2');
INSERT INTO "params" VALUES('algorithm.spiral','code','43abed50bcd243c2a7e47fcd912e37b2');
INSERT INTO "params" VALUES('algorithm.t0','0.27','43abed50bcd243c2a7e47fcd912e37b2');
INSERT INTO "params" VALUES('algorithm.t0_as','acceptance','43abed50bcd243c2a7e47fcd912e37b2');
INSERT INTO "params" VALUES('algorithm.alpha','0.992','43abed50bcd243c2a7e47fcd912e37b2');
INSERT INTO "params" VALUES('algorithm.reference','moth','43abed50bcd243c2a7e47fcd912e37b2');
INSERT INTO "params" VALUES('algorithm.max_attempts','3','43abed50bcd243c2a7e47fcd912e37b2');
INSERT INTO "params" VALUES('algorithm.exhausted','stay','43abed50bcd243c2a7e47fcd912e37b2');
INSERT INTO "params" VALUES('trial','14','291709d220dd46cb9992f651bd38ca92');
INSERT INTO "params" VALUES('algorithm','sa_mfo','291709d220dd46cb9992f651bd38ca92');
INSERT INTO "params" VALUES('algorithm.population','4','291709d220dd46cb9992f651bd38ca92');
INSERT INTO "params" VALUES('algorithm.b','1.0','291709d220dd46cb9992f651bd38ca92');
INSERT INTO "params" VALUES('algorithm.boundary','clip','291709d220dd46cb9992f651bd38ca92');
INSERT INTO "params" VALUES('algorithm.spiral','code','291709d220dd46cb9992f651bd38ca92');
INSERT INTO "params" VALUES('algorithm.t0','0.06','291709d220dd46cb9992f651bd38ca92');
INSERT INTO "params" VALUES('algorithm.t0_as','acceptance','291709d220dd46cb9992f651bd38ca92');
INSERT INTO "params" VALUES('algorithm.alpha','0.9985','291709d220dd46cb9992f651bd38ca92');
INSERT INTO "params" VALUES('algorithm.reference','moth','291709d220dd46cb9992f651bd38ca92');
INSERT INTO "params" VALUES('algorithm.max_attempts','3','291709d220dd46cb9992f651bd38ca92');
INSERT INTO "params" VALUES('algorithm.exhausted','stay','291709d220dd46cb9992f651bd38ca92');
INSERT INTO "params" VALUES('trial','15','a60f1946d63842bda0d550f7a0fb2be2');
INSERT INTO "params" VALUES('algorithm','sa_mfo','a60f1946d63842bda0d550f7a0fb2be2');
INSERT INTO "params" VALUES('algorithm.population','4','a60f1946d63842bda0d550f7a0fb2be2');
INSERT INTO "params" VALUES('algorithm.b','1.0','a60f1946d63842bda0d550f7a0fb2be2');
INSERT INTO "params" VALUES('algorithm.boundary','clip','a60f1946d63842bda0d550f7a0fb2be2');
INSERT INTO "params" VALUES('algorithm.spiral','code','a60f1946d63842bda0d550f7a0fb2be2');
INSERT INTO "params" VALUES('algorithm.t0','0.03','a60f1946d63842bda0d550f7a0fb2be2');
INSERT INTO "params" VALUES('algorithm.t0_as','acceptance','a60f1946d63842bda0d550f7a0fb2be2');
INSERT INTO "params" VALUES('algorithm.alpha','0.96','a60f1946d63842bda0d550f7a0fb2be2');
INSERT INTO "params" VALUES('algorithm.reference','moth','a60f1946d63842bda0d550f7a0fb2be2');
INSERT INTO "params" VALUES('algorithm.max_attempts','3','a60f1946d63842bda0d550f7a0fb2be2');
INSERT INTO "params" VALUES('algorithm.exhausted','stay','a60f1946d63842bda0d550f7a0fb2be2');
INSERT INTO "params" VALUES('trial','16','066354319000412e87f0b04dc4086362');
INSERT INTO "params" VALUES('algorithm','sa_mfo','066354319000412e87f0b04dc4086362');
INSERT INTO "params" VALUES('algorithm.population','4','066354319000412e87f0b04dc4086362');
INSERT INTO "params" VALUES('algorithm.b','1.0','066354319000412e87f0b04dc4086362');
INSERT INTO "params" VALUES('algorithm.boundary','clip','066354319000412e87f0b04dc4086362');
INSERT INTO "params" VALUES('algorithm.spiral','code','066354319000412e87f0b04dc4086362');
INSERT INTO "params" VALUES('algorithm.t0','0.08','066354319000412e87f0b04dc4086362');
INSERT INTO "params" VALUES('algorithm.t0_as','acceptance','066354319000412e87f0b04dc4086362');
INSERT INTO "params" VALUES('algorithm.alpha','0.15','066354319000412e87f0b04dc4086362');
INSERT INTO "params" VALUES('algorithm.reference','moth','066354319000412e87f0b04dc4086362');
INSERT INTO "params" VALUES('algorithm.max_attempts','3','066354319000412e87f0b04dc4086362');
INSERT INTO "params" VALUES('algorithm.exhausted','stay','066354319000412e87f0b04dc4086362');
INSERT INTO "params" VALUES('trial','17','0afaac16a56a4adbb8c068d7d3041db7');
INSERT INTO "params" VALUES('algorithm','sa_mfo','0afaac16a56a4adbb8c068d7d3041db7');
INSERT INTO "params" VALUES('algorithm.population','4','0afaac16a56a4adbb8c068d7d3041db7');
INSERT INTO "params" VALUES('algorithm.b','1.0','0afaac16a56a4adbb8c068d7d3041db7');
INSERT INTO "params" VALUES('algorithm.boundary','clip','0afaac16a56a4adbb8c068d7d3041db7');
INSERT INTO "params" VALUES('algorithm.spiral','code','0afaac16a56a4adbb8c068d7d3041db7');
INSERT INTO "params" VALUES('algorithm.t0','0.27','0afaac16a56a4adbb8c068d7d3041db7');
INSERT INTO "params" VALUES('algorithm.t0_as','acceptance','0afaac16a56a4adbb8c068d7d3041db7');
INSERT INTO "params" VALUES('algorithm.alpha','0.9973','0afaac16a56a4adbb8c068d7d3041db7');
INSERT INTO "params" VALUES('algorithm.reference','moth','0afaac16a56a4adbb8c068d7d3041db7');
INSERT INTO "params" VALUES('algorithm.max_attempts','3','0afaac16a56a4adbb8c068d7d3041db7');
INSERT INTO "params" VALUES('algorithm.exhausted','stay','0afaac16a56a4adbb8c068d7d3041db7');
INSERT INTO "params" VALUES('trial','18','890bfa13c11b4f2e8ebe84632a84a21e');
INSERT INTO "params" VALUES('algorithm','sa_mfo','890bfa13c11b4f2e8ebe84632a84a21e');
INSERT INTO "params" VALUES('algorithm.population','4','890bfa13c11b4f2e8ebe84632a84a21e');
INSERT INTO "params" VALUES('algorithm.b','1.0','890bfa13c11b4f2e8ebe84632a84a21e');
INSERT INTO "params" VALUES('algorithm.boundary','clip','890bfa13c11b4f2e8ebe84632a84a21e');
INSERT INTO "params" VALUES('algorithm.spiral','code','890bfa13c11b4f2e8ebe84632a84a21e');
INSERT INTO "params" VALUES('algorithm.t0','0.05','890bfa13c11b4f2e8ebe84632a84a21e');
INSERT INTO "params" VALUES('algorithm.t0_as','acceptance','890bfa13c11b4f2e8ebe84632a84a21e');
INSERT INTO "params" VALUES('algorithm.alpha','0.925','890bfa13c11b4f2e8ebe84632a84a21e');
INSERT INTO "params" VALUES('algorithm.reference','moth','890bfa13c11b4f2e8ebe84632a84a21e');
INSERT INTO "params" VALUES('algorithm.max_attempts','3','890bfa13c11b4f2e8ebe84632a84a21e');
INSERT INTO "params" VALUES('algorithm.exhausted','stay','890bfa13c11b4f2e8ebe84632a84a21e');
INSERT INTO "params" VALUES('trial','19','39a378d7d6e9460bac52d97aecc07cbd');
INSERT INTO "params" VALUES('algorithm','sa_mfo','39a378d7d6e9460bac52d97aecc07cbd');
INSERT INTO "params" VALUES('algorithm.population','4','39a378d7d6e9460bac52d97aecc07cbd');
INSERT INTO "params" VALUES('algorithm.b','1.0','39a378d7d6e9460bac52d97aecc07cbd');
INSERT INTO "params" VALUES('algorithm.boundary','clip','39a378d7d6e9460bac52d97aecc07cbd');
INSERT INTO "params" VALUES('algorithm.spiral','code','39a378d7d6e9460bac52d97aecc07cbd');
INSERT INTO "params" VALUES('algorithm.t0','0.39','39a378d7d6e9460bac52d97aecc07cbd');
INSERT INTO "params" VALUES('algorithm.t0_as','acceptance','39a378d7d6e9460bac52d97aecc07cbd');
INSERT INTO "params" VALUES('algorithm.alpha','0.986','39a378d7d6e9460bac52d97aecc07cbd');
INSERT INTO "params" VALUES('algorithm.reference','moth','39a378d7d6e9460bac52d97aecc07cbd');
INSERT INTO "params" VALUES('algorithm.max_attempts','3','39a378d7d6e9460bac52d97aecc07cbd');
INSERT INTO "params" VALUES('algorithm.exhausted','stay','39a378d7d6e9460bac52d97aecc07cbd');
INSERT INTO "params" VALUES('trial','20','cf020800a1234ce39dffc7144237a180');
INSERT INTO "params" VALUES('algorithm','sa_mfo','cf020800a1234ce39dffc7144237a180');
INSERT INTO "params" VALUES('algorithm.population','4','cf020800a1234ce39dffc7144237a180');
INSERT INTO "params" VALUES('algorithm.b','1.0','cf020800a1234ce39dffc7144237a180');
INSERT INTO "params" VALUES('algorithm.boundary','clip','cf020800a1234ce39dffc7144237a180');
INSERT INTO "params" VALUES('algorithm.spiral','code','cf020800a1234ce39dffc7144237a180');
INSERT INTO "params" VALUES('algorithm.t0','0.19','cf020800a1234ce39dffc7144237a180');
INSERT INTO "params" VALUES('algorithm.t0_as','acceptance','cf020800a1234ce39dffc7144237a180');
INSERT INTO "params" VALUES('algorithm.alpha','0.97','cf020800a1234ce39dffc7144237a180');
INSERT INTO "params" VALUES('algorithm.reference','moth','cf020800a1234ce39dffc7144237a180');
INSERT INTO "params" VALUES('algorithm.max_attempts','3','cf020800a1234ce39dffc7144237a180');
INSERT INTO "params" VALUES('algorithm.exhausted','stay','cf020800a1234ce39dffc7144237a180');
INSERT INTO "params" VALUES('trial','21','56a2984c60b04b449fbca4581e25e344');
INSERT INTO "params" VALUES('algorithm','sa_mfo','56a2984c60b04b449fbca4581e25e344');
INSERT INTO "params" VALUES('algorithm.population','4','56a2984c60b04b449fbca4581e25e344');
INSERT INTO "params" VALUES('algorithm.b','1.0','56a2984c60b04b449fbca4581e25e344');
INSERT INTO "params" VALUES('algorithm.boundary','clip','56a2984c60b04b449fbca4581e25e344');
INSERT INTO "params" VALUES('algorithm.spiral','code','56a2984c60b04b449fbca4581e25e344');
INSERT INTO "params" VALUES('algorithm.t0','0.02','56a2984c60b04b449fbca4581e25e344');
INSERT INTO "params" VALUES('algorithm.t0_as','acceptance','56a2984c60b04b449fbca4581e25e344');
INSERT INTO "params" VALUES('algorithm.alpha','0.986','56a2984c60b04b449fbca4581e25e344');
INSERT INTO "params" VALUES('algorithm.reference','moth','56a2984c60b04b449fbca4581e25e344');
INSERT INTO "params" VALUES('algorithm.max_attempts','3','56a2984c60b04b449fbca4581e25e344');
INSERT INTO "params" VALUES('algorithm.exhausted','stay','56a2984c60b04b449fbca4581e25e344');
INSERT INTO "params" VALUES('trial','22','64861fe3ce3342f18031b247c9587d48');
INSERT INTO "params" VALUES('algorithm','sa_mfo','64861fe3ce3342f18031b247c9587d48');
INSERT INTO "params" VALUES('algorithm.population','4','64861fe3ce3342f18031b247c9587d48');
INSERT INTO "params" VALUES('algorithm.b','1.0','64861fe3ce3342f18031b247c9587d48');
INSERT INTO "params" VALUES('algorithm.boundary','clip','64861fe3ce3342f18031b247c9587d48');
INSERT INTO "params" VALUES('algorithm.spiral','code','64861fe3ce3342f18031b247c9587d48');
INSERT INTO "params" VALUES('algorithm.t0','0.06','64861fe3ce3342f18031b247c9587d48');
INSERT INTO "params" VALUES('algorithm.t0_as','acceptance','64861fe3ce3342f18031b247c9587d48');
INSERT INTO "params" VALUES('algorithm.alpha','0.9968','64861fe3ce3342f18031b247c9587d48');
INSERT INTO "params" VALUES('algorithm.reference','moth','64861fe3ce3342f18031b247c9587d48');
INSERT INTO "params" VALUES('algorithm.max_attempts','3','64861fe3ce3342f18031b247c9587d48');
INSERT INTO "params" VALUES('algorithm.exhausted','stay','64861fe3ce3342f18031b247c9587d48');
INSERT INTO "params" VALUES('trial','23','ae5f7b60c5874be18368b746f932595b');
INSERT INTO "params" VALUES('algorithm','sa_mfo','ae5f7b60c5874be18368b746f932595b');
INSERT INTO "params" VALUES('algorithm.population','4','ae5f7b60c5874be18368b746f932595b');
INSERT INTO "params" VALUES('algorithm.b','1.0','ae5f7b60c5874be18368b746f932595b');
INSERT INTO "params" VALUES('algorithm.boundary','clip','ae5f7b60c5874be18368b746f932595b');
INSERT INTO "params" VALUES('algorithm.spiral','code','ae5f7b60c5874be18368b746f932595b');
INSERT INTO "params" VALUES('algorithm.t0','0.04','ae5f7b60c5874be18368b746f932595b');
INSERT INTO "params" VALUES('algorithm.t0_as','acceptance','ae5f7b60c5874be18368b746f932595b');
INSERT INTO "params" VALUES('algorithm.alpha','0.84','ae5f7b60c5874be18368b746f932595b');
INSERT INTO "params" VALUES('algorithm.reference','moth','ae5f7b60c5874be18368b746f932595b');
INSERT INTO "params" VALUES('algorithm.max_attempts','3','ae5f7b60c5874be18368b746f932595b');
INSERT INTO "params" VALUES('algorithm.exhausted','stay','ae5f7b60c5874be18368b746f932595b');
INSERT INTO "params" VALUES('trial','24','749c326ec8d14737b3807726aaa72cdc');
INSERT INTO "params" VALUES('algorithm','sa_mfo','749c326ec8d14737b3807726aaa72cdc');
INSERT INTO "params" VALUES('algorithm.population','4','749c326ec8d14737b3807726aaa72cdc');
INSERT INTO "params" VALUES('algorithm.b','1.0','749c326ec8d14737b3807726aaa72cdc');
INSERT INTO "params" VALUES('algorithm.boundary','clip','749c326ec8d14737b3807726aaa72cdc');
INSERT INTO "params" VALUES('algorithm.spiral','code','749c326ec8d14737b3807726aaa72cdc');
INSERT INTO "params" VALUES('algorithm.t0','0.02','749c326ec8d14737b3807726aaa72cdc');
INSERT INTO "params" VALUES('algorithm.t0_as','acceptance','749c326ec8d14737b3807726aaa72cdc');
INSERT INTO "params" VALUES('algorithm.alpha','0.965','749c326ec8d14737b3807726aaa72cdc');
INSERT INTO "params" VALUES('algorithm.reference','moth','749c326ec8d14737b3807726aaa72cdc');
INSERT INTO "params" VALUES('algorithm.max_attempts','3','749c326ec8d14737b3807726aaa72cdc');
INSERT INTO "params" VALUES('algorithm.exhausted','stay','749c326ec8d14737b3807726aaa72cdc');
INSERT INTO "params" VALUES('trial','25','8de7af05b77c4671966fc566162997d9');
INSERT INTO "params" VALUES('algorithm','sa_mfo','8de7af05b77c4671966fc566162997d9');
INSERT INTO "params" VALUES('algorithm.population','4','8de7af05b77c4671966fc566162997d9');
INSERT INTO "params" VALUES('algorithm.b','1.0','8de7af05b77c4671966fc566162997d9');
INSERT INTO "params" VALUES('algorithm.boundary','clip','8de7af05b77c4671966fc566162997d9');
INSERT INTO "params" VALUES('algorithm.spiral','code','8de7af05b77c4671966fc566162997d9');
INSERT INTO "params" VALUES('algorithm.t0','0.12','8de7af05b77c4671966fc566162997d9');
INSERT INTO "params" VALUES('algorithm.t0_as','acceptance','8de7af05b77c4671966fc566162997d9');
INSERT INTO "params" VALUES('algorithm.alpha','0.85','8de7af05b77c4671966fc566162997d9');
INSERT INTO "params" VALUES('algorithm.reference','moth','8de7af05b77c4671966fc566162997d9');
INSERT INTO "params" VALUES('algorithm.max_attempts','3','8de7af05b77c4671966fc566162997d9');
INSERT INTO "params" VALUES('algorithm.exhausted','stay','8de7af05b77c4671966fc566162997d9');
INSERT INTO "params" VALUES('trial','26','d395b084a53b4786a2fef5d46085cacc');
INSERT INTO "params" VALUES('algorithm','sa_mfo','d395b084a53b4786a2fef5d46085cacc');
INSERT INTO "params" VALUES('algorithm.population','4','d395b084a53b4786a2fef5d46085cacc');
INSERT INTO "params" VALUES('algorithm.b','1.0','d395b084a53b4786a2fef5d46085cacc');
INSERT INTO "params" VALUES('algorithm.boundary','clip','d395b084a53b4786a2fef5d46085cacc');
INSERT INTO "params" VALUES('algorithm.spiral','code','d395b084a53b4786a2fef5d46085cacc');
INSERT INTO "params" VALUES('algorithm.t0','0.35','d395b084a53b4786a2fef5d46085cacc');
INSERT INTO "params" VALUES('algorithm.t0_as','acceptance','d395b084a53b4786a2fef5d46085cacc');
INSERT INTO "params" VALUES('algorithm.alpha','0.966','d395b084a53b4786a2fef5d46085cacc');
INSERT INTO "params" VALUES('algorithm.reference','moth','d395b084a53b4786a2fef5d46085cacc');
INSERT INTO "params" VALUES('algorithm.max_attempts','3','d395b084a53b4786a2fef5d46085cacc');
INSERT INTO "params" VALUES('algorithm.exhausted','stay','d395b084a53b4786a2fef5d46085cacc');
INSERT INTO "params" VALUES('trial','27','6541d282d60e481887836d72bb7ea5e4');
INSERT INTO "params" VALUES('algorithm','sa_mfo','6541d282d60e481887836d72bb7ea5e4');
INSERT INTO "params" VALUES('algorithm.population','4','6541d282d60e481887836d72bb7ea5e4');
INSERT INTO "params" VALUES('algorithm.b','1.0','6541d282d60e481887836d72bb7ea5e4');
INSERT INTO "params" VALUES('algorithm.boundary','clip','6541d282d60e481887836d72bb7ea5e4');
INSERT INTO "params" VALUES('algorithm.spiral','code','6541d282d60e481887836d72bb7ea5e4');
INSERT INTO "params" VALUES('algorithm.t0','0.2','6541d282d60e481887836d72bb7ea5e4');
INSERT INTO "params" VALUES('algorithm.t0_as','acceptance','6541d282d60e481887836d72bb7ea5e4');
INSERT INTO "params" VALUES('algorithm.alpha','0.988','6541d282d60e481887836d72bb7ea5e4');
INSERT INTO "params" VALUES('algorithm.reference','moth','6541d282d60e481887836d72bb7ea5e4');
INSERT INTO "params" VALUES('algorithm.max_attempts','3','6541d282d60e481887836d72bb7ea5e4');
INSERT INTO "params" VALUES('algorithm.exhausted','stay','6541d282d60e481887836d72bb7ea5e4');
INSERT INTO "params" VALUES('trial','28','e3c67115a190489fb68e43dba18dbe02');
INSERT INTO "params" VALUES('algorithm','sa_mfo','e3c67115a190489fb68e43dba18dbe02');
INSERT INTO "params" VALUES('algorithm.population','4','e3c67115a190489fb68e43dba18dbe02');
INSERT INTO "params" VALUES('algorithm.b','1.0','e3c67115a190489fb68e43dba18dbe02');
INSERT INTO "params" VALUES('algorithm.boundary','clip','e3c67115a190489fb68e43dba18dbe02');
INSERT INTO "params" VALUES('algorithm.spiral','code','e3c67115a190489fb68e43dba18dbe02');
INSERT INTO "params" VALUES('algorithm.t0','0.14','e3c67115a190489fb68e43dba18dbe02');
INSERT INTO "params" VALUES('algorithm.t0_as','acceptance','e3c67115a190489fb68e43dba18dbe02');
INSERT INTO "params" VALUES('algorithm.alpha','0.92','e3c67115a190489fb68e43dba18dbe02');
INSERT INTO "params" VALUES('algorithm.reference','moth','e3c67115a190489fb68e43dba18dbe02');
INSERT INTO "params" VALUES('algorithm.max_attempts','3','e3c67115a190489fb68e43dba18dbe02');
INSERT INTO "params" VALUES('algorithm.exhausted','stay','e3c67115a190489fb68e43dba18dbe02');
INSERT INTO "params" VALUES('trial','29','7d5ac033639d4664a6ec8647acece9f4');
INSERT INTO "params" VALUES('algorithm','sa_mfo','7d5ac033639d4664a6ec8647acece9f4');
INSERT INTO "params" VALUES('algorithm.population','4','7d5ac033639d4664a6ec8647acece9f4');
INSERT INTO "params" VALUES('algorithm.b','1.0','7d5ac033639d4664a6ec8647acece9f4');
INSERT INTO "params" VALUES('algorithm.boundary','clip','7d5ac033639d4664a6ec8647acece9f4');
INSERT INTO "params" VALUES('algorithm.spiral','code','7d5ac033639d4664a6ec8647acece9f4');
INSERT INTO "params" VALUES('algorithm.t0','0.19','7d5ac033639d4664a6ec8647acece9f4');
INSERT INTO "params" VALUES('algorithm.t0_as','acceptance','7d5ac033639d4664a6ec8647acece9f4');
INSERT INTO "params" VALUES('algorithm.alpha','0.9956','7d5ac033639d4664a6ec8647acece9f4');
INSERT INTO "params" VALUES('algorithm.reference','moth','7d5ac033639d4664a6ec8647acece9f4');
INSERT INTO "params" VALUES('algorithm.max_attempts','3','7d5ac033639d4664a6ec8647acece9f4');
INSERT INTO "params" VALUES('algorithm.exhausted','stay','7d5ac033639d4664a6ec8647acece9f4');
INSERT INTO "params" VALUES('trial','30','211690d3b6b742e687349afb3e0e6d97');
INSERT INTO "params" VALUES('algorithm','sa_mfo','211690d3b6b742e687349afb3e0e6d97');
INSERT INTO "params" VALUES('algorithm.population','4','211690d3b6b742e687349afb3e0e6d97');
INSERT INTO "params" VALUES('algorithm.b','1.0','211690d3b6b742e687349afb3e0e6d97');
INSERT INTO "params" VALUES('algorithm.boundary','clip','211690d3b6b742e687349afb3e0e6d97');
INSERT INTO "params" VALUES('algorithm.spiral','code','211690d3b6b742e687349afb3e0e6d97');
INSERT INTO "params" VALUES('algorithm.t0','0.34','211690d3b6b742e687349afb3e0e6d97');
INSERT INTO "params" VALUES('algorithm.t0_as','acceptance','211690d3b6b742e687349afb3e0e6d97');
INSERT INTO "params" VALUES('algorithm.alpha','0.92','211690d3b6b742e687349afb3e0e6d97');
INSERT INTO "params" VALUES('algorithm.reference','moth','211690d3b6b742e687349afb3e0e6d97');
INSERT INTO "params" VALUES('algorithm.max_attempts','3','211690d3b6b742e687349afb3e0e6d97');
INSERT INTO "params" VALUES('algorithm.exhausted','stay','211690d3b6b742e687349afb3e0e6d97');
INSERT INTO "params" VALUES('trial','31','e30217c5e78b4bc4b8a47ab5a69c4e4d');
INSERT INTO "params" VALUES('algorithm','sa_mfo','e30217c5e78b4bc4b8a47ab5a69c4e4d');
INSERT INTO "params" VALUES('algorithm.population','4','e30217c5e78b4bc4b8a47ab5a69c4e4d');
INSERT INTO "params" VALUES('algorithm.b','1.0','e30217c5e78b4bc4b8a47ab5a69c4e4d');
INSERT INTO "params" VALUES('algorithm.boundary','clip','e30217c5e78b4bc4b8a47ab5a69c4e4d');
INSERT INTO "params" VALUES('algorithm.spiral','code','e30217c5e78b4bc4b8a47ab5a69c4e4d');
INSERT INTO "params" VALUES('algorithm.t0','0.05','e30217c5e78b4bc4b8a47ab5a69c4e4d');
INSERT INTO "params" VALUES('algorithm.t0_as','acceptance','e30217c5e78b4bc4b8a47ab5a69c4e4d');
INSERT INTO "params" VALUES('algorithm.alpha','0.9925','e30217c5e78b4bc4b8a47ab5a69c4e4d');
INSERT INTO "params" VALUES('algorithm.reference','moth','e30217c5e78b4bc4b8a47ab5a69c4e4d');
INSERT INTO "params" VALUES('algorithm.max_attempts','3','e30217c5e78b4bc4b8a47ab5a69c4e4d');
INSERT INTO "params" VALUES('algorithm.exhausted','stay','e30217c5e78b4bc4b8a47ab5a69c4e4d');
INSERT INTO "params" VALUES('algorithm','sa_mfo','035288a800064738a93aa6af2f1df955');
INSERT INTO "params" VALUES('problem','beam','035288a800064738a93aa6af2f1df955');
INSERT INTO "params" VALUES('seed','0','035288a800064738a93aa6af2f1df955');
INSERT INTO "params" VALUES('algorithm.population','4','035288a800064738a93aa6af2f1df955');
INSERT INTO "params" VALUES('algorithm.b','1.0','035288a800064738a93aa6af2f1df955');
INSERT INTO "params" VALUES('algorithm.boundary','clip','035288a800064738a93aa6af2f1df955');
INSERT INTO "params" VALUES('algorithm.spiral','code','035288a800064738a93aa6af2f1df955');
INSERT INTO "params" VALUES('algorithm.t0','0.9','035288a800064738a93aa6af2f1df955');
INSERT INTO "params" VALUES('algorithm.t0_as','acceptance','035288a800064738a93aa6af2f1df955');
INSERT INTO "params" VALUES('algorithm.alpha','0.1','035288a800064738a93aa6af2f1df955');
INSERT INTO "params" VALUES('algorithm.reference','moth','035288a800064738a93aa6af2f1df955');
INSERT INTO "params" VALUES('algorithm.max_attempts','3','035288a800064738a93aa6af2f1df955');
INSERT INTO "params" VALUES('algorithm.exhausted','stay','035288a800064738a93aa6af2f1df955');
INSERT INTO "params" VALUES('algorithm.code','r1','035288a800064738a93aa6af2f1df955');
INSERT INTO "params" VALUES('problem.function','objective','035288a800064738a93aa6af2f1df955');
INSERT INTO "params" VALUES('problem.bounds.width.low','1.0','035288a800064738a93aa6af2f1df955');
INSERT INTO "params" VALUES('problem.bounds.width.high','6.0','035288a800064738a93aa6af2f1df955');
INSERT INTO "params" VALUES('problem.bounds.ribs.low','0.0','035288a800064738a93aa6af2f1df955');
INSERT INTO "params" VALUES('problem.bounds.ribs.high','8.0','035288a800064738a93aa6af2f1df955');
INSERT INTO "params" VALUES('problem.bounds.ribs.integer','true','035288a800064738a93aa6af2f1df955');
INSERT INTO "params" VALUES('problem.dim','2','035288a800064738a93aa6af2f1df955');
INSERT INTO "params" VALUES('problem.constraints','[]','035288a800064738a93aa6af2f1df955');
INSERT INTO "params" VALUES('problem.equality_tolerance','0.0001','035288a800064738a93aa6af2f1df955');
INSERT INTO "params" VALUES('problem.integrality','null','035288a800064738a93aa6af2f1df955');
INSERT INTO "params" VALUES('problem.vectorized','false','035288a800064738a93aa6af2f1df955');
INSERT INTO "params" VALUES('problem.maximize','false','035288a800064738a93aa6af2f1df955');
INSERT INTO "params" VALUES('problem.optimum','null','035288a800064738a93aa6af2f1df955');
INSERT INTO "params" VALUES('problem.args','null','035288a800064738a93aa6af2f1df955');
INSERT INTO "params" VALUES('problem.x0','null','035288a800064738a93aa6af2f1df955');
INSERT INTO "params" VALUES('problem.returns_constraints','true','035288a800064738a93aa6af2f1df955');
INSERT INTO "params" VALUES('problem.on_error','raise','035288a800064738a93aa6af2f1df955');
INSERT INTO "params" VALUES('problem.timeout','60.0','035288a800064738a93aa6af2f1df955');
INSERT INTO "params" VALUES('problem.code','ed6e1fa1dca0e2b719f1','035288a800064738a93aa6af2f1df955');
INSERT INTO "params" VALUES('budget.iterations','null','035288a800064738a93aa6af2f1df955');
INSERT INTO "params" VALUES('budget.evaluations','24','035288a800064738a93aa6af2f1df955');
INSERT INTO "params" VALUES('budget.target','null','035288a800064738a93aa6af2f1df955');
INSERT INTO "params" VALUES('budget.seconds','null','035288a800064738a93aa6af2f1df955');
CREATE TABLE "registered_model_aliases" (
	alias VARCHAR(256) NOT NULL, 
	version INTEGER NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL,
	CONSTRAINT fk_registered_model_aliases_registered_models FOREIGN KEY(workspace, name) REFERENCES registered_models (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE,
	CONSTRAINT registered_model_alias_pk PRIMARY KEY (workspace, name, alias)
);
CREATE TABLE "registered_model_tags" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(5000), 
	name VARCHAR(256) NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL,
	CONSTRAINT fk_registered_model_tags_registered_models FOREIGN KEY(workspace, name) REFERENCES registered_models (workspace, name) ON UPDATE CASCADE,
	CONSTRAINT registered_model_tag_pk PRIMARY KEY (workspace, "key", name)
);
CREATE TABLE "registered_models" (
	name VARCHAR(256) NOT NULL, 
	creation_time BIGINT, 
	last_updated_time BIGINT, 
	description VARCHAR(5000), 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL,
	CONSTRAINT registered_model_pk PRIMARY KEY (workspace, name)
);
CREATE TABLE review_queue_items (
	queue_id VARCHAR(36) NOT NULL, 
	item_type VARCHAR(16) NOT NULL, 
	item_id VARCHAR(50) NOT NULL, 
	status VARCHAR(16) NOT NULL, 
	completed_by VARCHAR(250), 
	completed_time_ms BIGINT, 
	creation_time_ms BIGINT NOT NULL, 
	last_update_time_ms BIGINT NOT NULL,
	CONSTRAINT fk_review_queue_items_queue_id FOREIGN KEY(queue_id) REFERENCES review_queues (queue_id) ON DELETE CASCADE,
	CONSTRAINT review_queue_items_pk PRIMARY KEY (queue_id, item_id)
);
CREATE TABLE review_queue_label_schemas (
	queue_id VARCHAR(36) NOT NULL, 
	schema_id VARCHAR(36) NOT NULL,
	CONSTRAINT fk_review_queue_label_schemas_queue_id FOREIGN KEY(queue_id) REFERENCES review_queues (queue_id) ON DELETE CASCADE,
	CONSTRAINT review_queue_label_schemas_pk PRIMARY KEY (queue_id, schema_id)
);
CREATE TABLE review_queue_users (
	queue_id VARCHAR(36) NOT NULL, 
	user_id VARCHAR(250) NOT NULL,
	CONSTRAINT fk_review_queue_users_queue_id FOREIGN KEY(queue_id) REFERENCES review_queues (queue_id) ON DELETE CASCADE,
	CONSTRAINT review_queue_users_pk PRIMARY KEY (queue_id, user_id)
);
CREATE TABLE review_queues (
	queue_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(250) NOT NULL, 
	queue_type VARCHAR(16) NOT NULL, 
	created_by VARCHAR(255), 
	creation_time_ms BIGINT NOT NULL, 
	last_update_time_ms BIGINT NOT NULL, 
	name_key VARCHAR(250) NOT NULL,
	CONSTRAINT fk_review_queues_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE,
	CONSTRAINT review_queues_pk PRIMARY KEY (queue_id),
	CONSTRAINT uq_review_queues_experiment_name_key UNIQUE (experiment_id, name_key)
);
CREATE TABLE "runs" (
	run_uuid VARCHAR(32) NOT NULL, 
	name VARCHAR(250), 
	source_type VARCHAR(20), 
	source_name VARCHAR(500), 
	entry_point_name VARCHAR(50), 
	user_id VARCHAR(256), 
	status VARCHAR(9), 
	start_time BIGINT, 
	end_time BIGINT, 
	source_version VARCHAR(50), 
	lifecycle_stage VARCHAR(20), 
	artifact_uri VARCHAR(200), 
	experiment_id INTEGER, deleted_time BIGINT,
	CHECK (status IN ('SCHEDULED', 'FAILED', 'FINISHED', 'RUNNING', 'KILLED')),
	CONSTRAINT run_pk PRIMARY KEY (run_uuid),
	CONSTRAINT runs_lifecycle_stage CHECK (lifecycle_stage IN ('active', 'deleted')),
	CONSTRAINT source_type CHECK (source_type IN ('NOTEBOOK', 'JOB', 'LOCAL', 'UNKNOWN', 'PROJECT')),
	FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id)
);
INSERT INTO "runs" VALUES('eb3d833b24e04bb99c2cc204b80506cb','source of Climber, 70f18be76f672dcf884f','UNKNOWN','','','samfo','FINISHED',1798153742911,1798153742911,'','active','mlruns/artifacts/1c764fd7c19b/eb3d833b24e04bb99c2cc204b80506cb/artifacts',1,NULL);
INSERT INTO "runs" VALUES('a51fac04edb149c1aa8da0e1503ee5e9','source of bowl, 335b63ccc5dff541f6ad','UNKNOWN','','','samfo','FINISHED',1798153742914,1798153742914,'','active','mlruns/artifacts/1c764fd7c19b/a51fac04edb149c1aa8da0e1503ee5e9/artifacts',1,NULL);
INSERT INTO "runs" VALUES('7e002ff27c3e49108e0768298f07aa72','source of moved_sphere, c6a0e13591086baadab1','UNKNOWN','','','samfo','FINISHED',1798153742924,1798153742924,'','active','mlruns/artifacts/1c764fd7c19b/7e002ff27c3e49108e0768298f07aa72/artifacts',1,NULL);
INSERT INTO "runs" VALUES('31c8665c7d3c439dabf63169f1910f54','Climber[population=4] on bowl','UNKNOWN','','','samfo','FINISHED',1798153744403,1798153744403,'','active','mlruns/artifacts/1c764fd7c19b/31c8665c7d3c439dabf63169f1910f54/artifacts',1,NULL);
INSERT INTO "runs" VALUES('c0eef6104ffe4c5985c5c078900e6a39','Climber[population=4] on bowl, seed 0','UNKNOWN','','','samfo','FINISHED',1798153744420,1798153744420,'','active','mlruns/artifacts/1c764fd7c19b/c0eef6104ffe4c5985c5c078900e6a39/artifacts',1,NULL);
INSERT INTO "runs" VALUES('a591b18781dc4f209c1312cf0a97b149','Climber[population=4] on bowl, seed 1','UNKNOWN','','','samfo','FINISHED',1798153744437,1798153744437,'','active','mlruns/artifacts/1c764fd7c19b/a591b18781dc4f209c1312cf0a97b149/artifacts',1,NULL);
INSERT INTO "runs" VALUES('3e4f0fe41955445b9d5db77b745a698c','sa_mfo[population=4] on bowl','UNKNOWN','','','samfo','FINISHED',1798153744987,1798153744987,'','active','mlruns/artifacts/1c764fd7c19b/3e4f0fe41955445b9d5db77b745a698c/artifacts',1,NULL);
INSERT INTO "runs" VALUES('2992e9c711fe4343b1f15df9121f9dbe','sa_mfo[population=4] on bowl, seed 0','UNKNOWN','','','samfo','FINISHED',1798153745004,1798153745004,'','active','mlruns/artifacts/1c764fd7c19b/2992e9c711fe4343b1f15df9121f9dbe/artifacts',1,NULL);
INSERT INTO "runs" VALUES('38b79f3121cc45e4b745fddce6f010cb','sa_mfo[population=4] on bowl, seed 1','UNKNOWN','','','samfo','FINISHED',1798153745018,1798153745018,'','active','mlruns/artifacts/1c764fd7c19b/38b79f3121cc45e4b745fddce6f010cb/artifacts',1,NULL);
INSERT INTO "runs" VALUES('13c25f1563be4bf2bf286f5f01ca179f','Climber[population=4] on moved_sphere','UNKNOWN','','','samfo','FINISHED',1798153745487,1798153745487,'','active','mlruns/artifacts/1c764fd7c19b/13c25f1563be4bf2bf286f5f01ca179f/artifacts',1,NULL);
INSERT INTO "runs" VALUES('9563fca534004d2782eaca79739c11fb','Climber[population=4] on moved_sphere, seed 0','UNKNOWN','','','samfo','FINISHED',1798153745505,1798153745505,'','active','mlruns/artifacts/1c764fd7c19b/9563fca534004d2782eaca79739c11fb/artifacts',1,NULL);
INSERT INTO "runs" VALUES('4f2cb9f1514d416b8a34395cdd67236d','Climber[population=4] on moved_sphere, seed 1','UNKNOWN','','','samfo','FINISHED',1798153745526,1798153745526,'','active','mlruns/artifacts/1c764fd7c19b/4f2cb9f1514d416b8a34395cdd67236d/artifacts',1,NULL);
INSERT INTO "runs" VALUES('b4d1856c942a421c9b319728a4bcd001','sa_mfo[population=4] on moved_sphere','UNKNOWN','','','samfo','FINISHED',1798153746021,1798153746021,'','active','mlruns/artifacts/1c764fd7c19b/b4d1856c942a421c9b319728a4bcd001/artifacts',1,NULL);
INSERT INTO "runs" VALUES('654bcafc1c70402882d23ac01519c9db','sa_mfo[population=4] on moved_sphere, seed 0','UNKNOWN','','','samfo','FINISHED',1798153746032,1798153746032,'','active','mlruns/artifacts/1c764fd7c19b/654bcafc1c70402882d23ac01519c9db/artifacts',1,NULL);
INSERT INTO "runs" VALUES('262c0cc14e1b4a27a12c482ecdd2e5a7','sa_mfo[population=4] on moved_sphere, seed 1','UNKNOWN','','','samfo','FINISHED',1798153746053,1798153746053,'','active','mlruns/artifacts/1c764fd7c19b/262c0cc14e1b4a27a12c482ecdd2e5a7/artifacts',1,NULL);
INSERT INTO "runs" VALUES('a9b7b12e31214a9f9683c6850fd7701a','Climber[population=4] on f18','UNKNOWN','','','samfo','FINISHED',1798153746583,1798153746583,'','active','mlruns/artifacts/1c764fd7c19b/a9b7b12e31214a9f9683c6850fd7701a/artifacts',1,NULL);
INSERT INTO "runs" VALUES('e718035a2e3b48eea636ad29ee7c1f01','Climber[population=4] on f18, seed 0','UNKNOWN','','','samfo','FINISHED',1798153746588,1798153746588,'','active','mlruns/artifacts/1c764fd7c19b/e718035a2e3b48eea636ad29ee7c1f01/artifacts',1,NULL);
INSERT INTO "runs" VALUES('e9f20b999ae444f28e4fcf24d3a946e4','Climber[population=4] on f18, seed 1','UNKNOWN','','','samfo','FINISHED',1798153746606,1798153746606,'','active','mlruns/artifacts/1c764fd7c19b/e9f20b999ae444f28e4fcf24d3a946e4/artifacts',1,NULL);
INSERT INTO "runs" VALUES('bad9608a94c2447695ef8ae1f5a76715','sa_mfo[population=4] on f18','UNKNOWN','','','samfo','FINISHED',1798153747182,1798153747182,'','active','mlruns/artifacts/1c764fd7c19b/bad9608a94c2447695ef8ae1f5a76715/artifacts',1,NULL);
INSERT INTO "runs" VALUES('d186aa57a9d544ba89d6f4bc192e71b7','sa_mfo[population=4] on f18, seed 0','UNKNOWN','','','samfo','FINISHED',1798153747192,1798153747192,'','active','mlruns/artifacts/1c764fd7c19b/d186aa57a9d544ba89d6f4bc192e71b7/artifacts',1,NULL);
INSERT INTO "runs" VALUES('fd3e55bf2a9148ad86398c8280be4d6c','sa_mfo[population=4] on f18, seed 1','UNKNOWN','','','samfo','FINISHED',1798153747207,1798153747207,'','active','mlruns/artifacts/1c764fd7c19b/fd3e55bf2a9148ad86398c8280be4d6c/artifacts',1,NULL);
INSERT INTO "runs" VALUES('3daa1838a2fd4b2db29f6cfbb2397bbe','rival (imported) on f18','UNKNOWN','','','samfo','FINISHED',1798153761904,1798153761904,'','active','mlruns/artifacts/1c764fd7c19b/3daa1838a2fd4b2db29f6cfbb2397bbe/artifacts',1,NULL);
INSERT INTO "runs" VALUES('21ea9578696a4abb8c8b8541f4e739e9','rival (imported) on f18, run 0','UNKNOWN','','','samfo','FINISHED',1798153761908,1798153761908,'','active','mlruns/artifacts/1c764fd7c19b/21ea9578696a4abb8c8b8541f4e739e9/artifacts',1,NULL);
INSERT INTO "runs" VALUES('e2f87c8680434c5eb4247bcb23f2b84d','rival (imported) on f18, run 1','UNKNOWN','','','samfo','FINISHED',1798153761917,1798153761917,'','active','mlruns/artifacts/1c764fd7c19b/e2f87c8680434c5eb4247bcb23f2b84d/artifacts',1,NULL);
INSERT INTO "runs" VALUES('19ff1b75d21e433887280233c23e2b5e','tuning of sa_mfo','UNKNOWN','','','samfo','FINISHED',1798153776246,1798153776246,'','active','mlruns/artifacts/3c738976c355/19ff1b75d21e433887280233c23e2b5e/artifacts',2,NULL);
INSERT INTO "runs" VALUES('6838dc42bb4d4894866e875ae59ae1c2','trial 0','UNKNOWN','','','samfo','FINISHED',1798153777953,1798153777953,'','active','mlruns/artifacts/3c738976c355/6838dc42bb4d4894866e875ae59ae1c2/artifacts',2,NULL);
INSERT INTO "runs" VALUES('01749fe110f147ea8622bf0b29103bb3','trial 1','UNKNOWN','','','samfo','FINISHED',1798153778630,1798153778630,'','active','mlruns/artifacts/3c738976c355/01749fe110f147ea8622bf0b29103bb3/artifacts',2,NULL);
INSERT INTO "runs" VALUES('86de416fb1554fca9ed482db890082ac','trial 2','UNKNOWN','','','samfo','FINISHED',1798153778817,1798153778817,'','active','mlruns/artifacts/3c738976c355/86de416fb1554fca9ed482db890082ac/artifacts',2,NULL);
INSERT INTO "runs" VALUES('2af4aee817c842e1ba2e1f995f1d5dcf','trial 3','UNKNOWN','','','samfo','FINISHED',1798153779017,1798153779017,'','active','mlruns/artifacts/3c738976c355/2af4aee817c842e1ba2e1f995f1d5dcf/artifacts',2,NULL);
INSERT INTO "runs" VALUES('62e14f8775844fbebf65aab2e4a158d1','trial 4','UNKNOWN','','','samfo','FINISHED',1798153779467,1798153779467,'','active','mlruns/artifacts/3c738976c355/62e14f8775844fbebf65aab2e4a158d1/artifacts',2,NULL);
INSERT INTO "runs" VALUES('aad907c6a3dc4919bceb1c076274c36f','trial 5','UNKNOWN','','','samfo','FINISHED',1798153780472,1798153780472,'','active','mlruns/artifacts/3c738976c355/aad907c6a3dc4919bceb1c076274c36f/artifacts',2,NULL);
INSERT INTO "runs" VALUES('e2f8c50937064dd58d94c89ed15539de','trial 6','UNKNOWN','','','samfo','FINISHED',1798153780617,1798153780617,'','active','mlruns/artifacts/3c738976c355/e2f8c50937064dd58d94c89ed15539de/artifacts',2,NULL);
INSERT INTO "runs" VALUES('a7f2db8461c8416694327885301b0a09','trial 7','UNKNOWN','','','samfo','FINISHED',1798153781023,1798153781023,'','active','mlruns/artifacts/3c738976c355/a7f2db8461c8416694327885301b0a09/artifacts',2,NULL);
INSERT INTO "runs" VALUES('37b6ce6dc82d468f83a6be1537100bec','trial 8','UNKNOWN','','','samfo','FINISHED',1798153781401,1798153781401,'','active','mlruns/artifacts/3c738976c355/37b6ce6dc82d468f83a6be1537100bec/artifacts',2,NULL);
INSERT INTO "runs" VALUES('480954586e974a32853a633a55529073','trial 9','UNKNOWN','','','samfo','FINISHED',1798153781503,1798153781503,'','active','mlruns/artifacts/3c738976c355/480954586e974a32853a633a55529073/artifacts',2,NULL);
INSERT INTO "runs" VALUES('eb55d5af147b4962afec7f4ce8158811','trial 10','UNKNOWN','','','samfo','FINISHED',1798153782253,1798153782253,'','active','mlruns/artifacts/3c738976c355/eb55d5af147b4962afec7f4ce8158811/artifacts',2,NULL);
INSERT INTO "runs" VALUES('ac2be63c787c43d1b9fac5d3aa4cac48','trial 11','UNKNOWN','','','samfo','FINISHED',1798153783077,1798153783077,'','active','mlruns/artifacts/3c738976c355/ac2be63c787c43d1b9fac5d3aa4cac48/artifacts',2,NULL);
INSERT INTO "runs" VALUES('6b760b7ea322470aaaa523c91c2fd5ba','trial 12','UNKNOWN','','','samfo','FINISHED',1798153783985,1798153783985,'','active','mlruns/artifacts/3c738976c355/6b760b7ea322470aaaa523c91c2fd5ba/artifacts',2,NULL);
INSERT INTO "runs" VALUES('43abed50bcd243c2a7e47fcd912e37b2','trial 13','UNKNOWN','','','samfo','FINISHED',1798153784579,1798153784579,'','active','mlruns/artifacts/3c738976c355/43abed50bcd243c2a7e47fcd912e37b2/artifacts',2,NULL);
INSERT INTO "runs" VALUES('291709d220dd46cb9992f651bd38ca92','trial 14','UNKNOWN','','','samfo','FINISHED',1798153785500,1798153785500,'','active','mlruns/artifacts/3c738976c355/291709d220dd46cb9992f651bd38ca92/artifacts',2,NULL);
INSERT INTO "runs" VALUES('a60f1946d63842bda0d550f7a0fb2be2','trial 15','UNKNOWN','','','samfo','FINISHED',1798153786101,1798153786101,'','active','mlruns/artifacts/3c738976c355/a60f1946d63842bda0d550f7a0fb2be2/artifacts',2,NULL);
INSERT INTO "runs" VALUES('066354319000412e87f0b04dc4086362','trial 16','UNKNOWN','','','samfo','FINISHED',1798153786489,1798153786489,'','active','mlruns/artifacts/3c738976c355/066354319000412e87f0b04dc4086362/artifacts',2,NULL);
INSERT INTO "runs" VALUES('0afaac16a56a4adbb8c068d7d3041db7','trial 17','UNKNOWN','','','samfo','FINISHED',1798153786941,1798153786941,'','active','mlruns/artifacts/3c738976c355/0afaac16a56a4adbb8c068d7d3041db7/artifacts',2,NULL);
INSERT INTO "runs" VALUES('890bfa13c11b4f2e8ebe84632a84a21e','trial 18','UNKNOWN','','','samfo','FINISHED',1798153787583,1798153787583,'','active','mlruns/artifacts/3c738976c355/890bfa13c11b4f2e8ebe84632a84a21e/artifacts',2,NULL);
INSERT INTO "runs" VALUES('39a378d7d6e9460bac52d97aecc07cbd','trial 19','UNKNOWN','','','samfo','FINISHED',1798153788009,1798153788009,'','active','mlruns/artifacts/3c738976c355/39a378d7d6e9460bac52d97aecc07cbd/artifacts',2,NULL);
INSERT INTO "runs" VALUES('cf020800a1234ce39dffc7144237a180','trial 20','UNKNOWN','','','samfo','FINISHED',1798153788286,1798153788286,'','active','mlruns/artifacts/3c738976c355/cf020800a1234ce39dffc7144237a180/artifacts',2,NULL);
INSERT INTO "runs" VALUES('56a2984c60b04b449fbca4581e25e344','trial 21','UNKNOWN','','','samfo','FINISHED',1798153789226,1798153789226,'','active','mlruns/artifacts/3c738976c355/56a2984c60b04b449fbca4581e25e344/artifacts',2,NULL);
INSERT INTO "runs" VALUES('64861fe3ce3342f18031b247c9587d48','trial 22','UNKNOWN','','','samfo','FINISHED',1798153790078,1798153790078,'','active','mlruns/artifacts/3c738976c355/64861fe3ce3342f18031b247c9587d48/artifacts',2,NULL);
INSERT INTO "runs" VALUES('ae5f7b60c5874be18368b746f932595b','trial 23','UNKNOWN','','','samfo','FINISHED',1798153790839,1798153790839,'','active','mlruns/artifacts/3c738976c355/ae5f7b60c5874be18368b746f932595b/artifacts',2,NULL);
INSERT INTO "runs" VALUES('749c326ec8d14737b3807726aaa72cdc','trial 24','UNKNOWN','','','samfo','FINISHED',1798153791236,1798153791236,'','active','mlruns/artifacts/3c738976c355/749c326ec8d14737b3807726aaa72cdc/artifacts',2,NULL);
INSERT INTO "runs" VALUES('8de7af05b77c4671966fc566162997d9','trial 25','UNKNOWN','','','samfo','FINISHED',1798153791483,1798153791483,'','active','mlruns/artifacts/3c738976c355/8de7af05b77c4671966fc566162997d9/artifacts',2,NULL);
INSERT INTO "runs" VALUES('d395b084a53b4786a2fef5d46085cacc','trial 26','UNKNOWN','','','samfo','FINISHED',1798153791707,1798153791707,'','active','mlruns/artifacts/3c738976c355/d395b084a53b4786a2fef5d46085cacc/artifacts',2,NULL);
INSERT INTO "runs" VALUES('6541d282d60e481887836d72bb7ea5e4','trial 27','UNKNOWN','','','samfo','FINISHED',1798153792168,1798153792168,'','active','mlruns/artifacts/3c738976c355/6541d282d60e481887836d72bb7ea5e4/artifacts',2,NULL);
INSERT INTO "runs" VALUES('e3c67115a190489fb68e43dba18dbe02','trial 28','UNKNOWN','','','samfo','FINISHED',1798153792597,1798153792597,'','active','mlruns/artifacts/3c738976c355/e3c67115a190489fb68e43dba18dbe02/artifacts',2,NULL);
INSERT INTO "runs" VALUES('7d5ac033639d4664a6ec8647acece9f4','trial 29','UNKNOWN','','','samfo','FINISHED',1798153792820,1798153792820,'','active','mlruns/artifacts/3c738976c355/7d5ac033639d4664a6ec8647acece9f4/artifacts',2,NULL);
INSERT INTO "runs" VALUES('211690d3b6b742e687349afb3e0e6d97','trial 30','UNKNOWN','','','samfo','FINISHED',1798153793018,1798153793018,'','active','mlruns/artifacts/3c738976c355/211690d3b6b742e687349afb3e0e6d97/artifacts',2,NULL);
INSERT INTO "runs" VALUES('e30217c5e78b4bc4b8a47ab5a69c4e4d','trial 31','UNKNOWN','','','samfo','FINISHED',1798153793524,1798153793524,'','active','mlruns/artifacts/3c738976c355/e30217c5e78b4bc4b8a47ab5a69c4e4d/artifacts',2,NULL);
INSERT INTO "runs" VALUES('cadba64602a641d6a03fe808eeaa8cf3','source of beam, ed6e1fa1dca0e2b719f1','UNKNOWN','','','samfo','FINISHED',1798153895779,1798153895779,'','active','mlruns/artifacts/a2866b7dadbb/cadba64602a641d6a03fe808eeaa8cf3/artifacts',3,NULL);
INSERT INTO "runs" VALUES('035288a800064738a93aa6af2f1df955','sa_mfo[population=4] on beam, seed 0','UNKNOWN','','','samfo','FAILED',1798153898722,1798153898722,'','active','mlruns/artifacts/a2866b7dadbb/035288a800064738a93aa6af2f1df955/artifacts',3,NULL);
CREATE TABLE scheduler_leases (
	lease_key VARCHAR(255) NOT NULL, 
	acquired_at BIGINT NOT NULL, 
	ttl_seconds INTEGER NOT NULL,
	CONSTRAINT scheduler_leases_pk PRIMARY KEY (lease_key)
);
CREATE TABLE scorer_versions (
	scorer_id VARCHAR(36) NOT NULL, 
	scorer_version INTEGER NOT NULL, 
	serialized_scorer TEXT NOT NULL, 
	creation_time BIGINT,
	CONSTRAINT fk_scorer_versions_scorer_id FOREIGN KEY(scorer_id) REFERENCES scorers (scorer_id) ON DELETE CASCADE,
	CONSTRAINT scorer_version_pk PRIMARY KEY (scorer_id, scorer_version)
);
CREATE TABLE scorers (
	experiment_id INTEGER NOT NULL, 
	scorer_name VARCHAR(256) NOT NULL, 
	scorer_id VARCHAR(36) NOT NULL,
	CONSTRAINT fk_scorers_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE,
	CONSTRAINT scorer_pk PRIMARY KEY (scorer_id)
);
CREATE TABLE "secrets" (
	secret_id VARCHAR(36) NOT NULL, 
	secret_name VARCHAR(255) NOT NULL, 
	encrypted_value BLOB NOT NULL, 
	wrapped_dek BLOB NOT NULL, 
	kek_version INTEGER NOT NULL, 
	masked_value VARCHAR(500) NOT NULL, 
	provider VARCHAR(64), 
	auth_config TEXT, 
	description TEXT, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL,
	CONSTRAINT secrets_pk PRIMARY KEY (secret_id),
	CONSTRAINT uq_secrets_workspace_secret_name UNIQUE (workspace, secret_name)
);
CREATE TABLE skill_aliases (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	alias VARCHAR(256) NOT NULL, 
	version INTEGER NOT NULL,
	CONSTRAINT skill_aliases_pk PRIMARY KEY (workspace, organization, name, alias),
	CONSTRAINT skill_aliases_skill_fkey FOREIGN KEY(workspace, organization, name) REFERENCES skills (workspace, organization, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE skill_tags (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value TEXT,
	CONSTRAINT skill_tags_pk PRIMARY KEY (workspace, organization, name, "key"),
	CONSTRAINT skill_tags_skill_fkey FOREIGN KEY(workspace, organization, name) REFERENCES skills (workspace, organization, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE skill_version_tags (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	version INTEGER NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value TEXT,
	CONSTRAINT skill_version_tags_pk PRIMARY KEY (workspace, organization, name, version, "key"),
	CONSTRAINT skill_version_tags_version_fkey FOREIGN KEY(workspace, organization, name, version) REFERENCES skill_versions (workspace, organization, name, version) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE skill_versions (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	version INTEGER NOT NULL, 
	source_type VARCHAR(20), 
	source VARCHAR(2048), 
	ref VARCHAR(2048), 
	subpath VARCHAR(2048), 
	digest VARCHAR(64), 
	status VARCHAR(20) DEFAULT 'active' NOT NULL, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL,
	CONSTRAINT skill_versions_pk PRIMARY KEY (workspace, organization, name, version),
	CONSTRAINT skill_versions_skill_fkey FOREIGN KEY(workspace, organization, name) REFERENCES skills (workspace, organization, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE skills (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	description TEXT, 
	icons JSON, 
	search_text TEXT, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL,
	CONSTRAINT skills_pk PRIMARY KEY (workspace, organization, name)
);
CREATE TABLE span_metrics (
	trace_id VARCHAR(50) NOT NULL, 
	span_id VARCHAR(50) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value FLOAT,
	CONSTRAINT fk_span_metrics_span FOREIGN KEY(trace_id, span_id) REFERENCES spans (trace_id, span_id) ON DELETE CASCADE,
	CONSTRAINT span_metrics_pk PRIMARY KEY (trace_id, span_id, "key")
);
CREATE TABLE "spans" (
	trace_id VARCHAR(50) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	span_id VARCHAR(50) NOT NULL, 
	parent_span_id VARCHAR(50), 
	name TEXT, 
	type VARCHAR(500), 
	status VARCHAR(50) NOT NULL, 
	start_time_unix_nano BIGINT NOT NULL, 
	end_time_unix_nano BIGINT, 
	duration_ns BIGINT GENERATED ALWAYS AS (end_time_unix_nano - start_time_unix_nano) STORED, 
	content TEXT NOT NULL, 
	input_cost FLOAT, 
	output_cost FLOAT, 
	total_cost FLOAT, 
	model_name VARCHAR(500), 
	model_provider VARCHAR(500),
	CONSTRAINT fk_spans_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id),
	CONSTRAINT fk_spans_trace_id FOREIGN KEY(trace_id) REFERENCES trace_info (request_id) ON DELETE CASCADE,
	CONSTRAINT spans_pk PRIMARY KEY (trace_id, span_id)
);
CREATE TABLE sql_assessment_daily_rollups (
	id INTEGER NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	rollup_day DATE NOT NULL, 
	metric_name VARCHAR(250) NOT NULL, 
	grouping_set VARCHAR(50) NOT NULL, 
	sample_count BIGINT NOT NULL, 
	sum_value FLOAT, 
	min_value FLOAT, 
	max_value FLOAT,
	CONSTRAINT sql_assessment_daily_rollups_pk PRIMARY KEY (id)
);
CREATE TABLE sql_span_cost_daily_rollups (
	id INTEGER NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	rollup_day DATE NOT NULL, 
	metric_name VARCHAR(250) NOT NULL, 
	grouping_set VARCHAR(50) NOT NULL, 
	model_name VARCHAR(500), 
	model_provider VARCHAR(500), 
	sample_count BIGINT NOT NULL, 
	sum_value FLOAT, 
	min_value FLOAT, 
	max_value FLOAT,
	CONSTRAINT sql_span_cost_daily_rollups_pk PRIMARY KEY (id)
);
CREATE TABLE sql_trace_metric_daily_rollups (
	id INTEGER NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	rollup_day DATE NOT NULL, 
	metric_name VARCHAR(250) NOT NULL, 
	grouping_set VARCHAR(50) NOT NULL, 
	trace_status VARCHAR(50), 
	sample_count BIGINT NOT NULL, 
	sum_value FLOAT, 
	min_value FLOAT, 
	max_value FLOAT, 
	p50_value FLOAT, 
	p90_value FLOAT, 
	p99_value FLOAT,
	CONSTRAINT sql_trace_metric_daily_rollups_pk PRIMARY KEY (id)
);
CREATE TABLE sql_trace_rollup_rebuild_queue (
	experiment_id INTEGER NOT NULL, 
	rollup_day DATE NOT NULL, 
	rollup_family VARCHAR(50) NOT NULL,
	CONSTRAINT sql_trace_rollup_rebuild_queue_pk PRIMARY KEY (experiment_id, rollup_day, rollup_family)
);
CREATE TABLE "tags" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(8000), 
	run_uuid VARCHAR(32) NOT NULL,
	CONSTRAINT tag_pk PRIMARY KEY ("key", run_uuid),
	FOREIGN KEY(run_uuid) REFERENCES runs (run_uuid)
);
INSERT INTO "tags" VALUES('samfo.format','1','eb3d833b24e04bb99c2cc204b80506cb');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','eb3d833b24e04bb99c2cc204b80506cb');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','eb3d833b24e04bb99c2cc204b80506cb');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','eb3d833b24e04bb99c2cc204b80506cb');
INSERT INTO "tags" VALUES('mlflow.user','samfo','eb3d833b24e04bb99c2cc204b80506cb');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','eb3d833b24e04bb99c2cc204b80506cb');
INSERT INTO "tags" VALUES('samfo.kind','source','eb3d833b24e04bb99c2cc204b80506cb');
INSERT INTO "tags" VALUES('samfo.used','1798153742840','eb3d833b24e04bb99c2cc204b80506cb');
INSERT INTO "tags" VALUES('samfo.role','algorithm','eb3d833b24e04bb99c2cc204b80506cb');
INSERT INTO "tags" VALUES('samfo.name','Climber','eb3d833b24e04bb99c2cc204b80506cb');
INSERT INTO "tags" VALUES('samfo.code','70f18be76f672dcf884f','eb3d833b24e04bb99c2cc204b80506cb');
INSERT INTO "tags" VALUES('samfo.former_codes','[]','eb3d833b24e04bb99c2cc204b80506cb');
INSERT INTO "tags" VALUES('mlflow.runName','source of Climber, 70f18be76f672dcf884f','eb3d833b24e04bb99c2cc204b80506cb');
INSERT INTO "tags" VALUES('samfo.format','1','a51fac04edb149c1aa8da0e1503ee5e9');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','a51fac04edb149c1aa8da0e1503ee5e9');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','a51fac04edb149c1aa8da0e1503ee5e9');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','a51fac04edb149c1aa8da0e1503ee5e9');
INSERT INTO "tags" VALUES('mlflow.user','samfo','a51fac04edb149c1aa8da0e1503ee5e9');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','a51fac04edb149c1aa8da0e1503ee5e9');
INSERT INTO "tags" VALUES('samfo.kind','source','a51fac04edb149c1aa8da0e1503ee5e9');
INSERT INTO "tags" VALUES('samfo.used','1798153742840','a51fac04edb149c1aa8da0e1503ee5e9');
INSERT INTO "tags" VALUES('samfo.role','problem','a51fac04edb149c1aa8da0e1503ee5e9');
INSERT INTO "tags" VALUES('samfo.name','bowl','a51fac04edb149c1aa8da0e1503ee5e9');
INSERT INTO "tags" VALUES('samfo.code','335b63ccc5dff541f6ad','a51fac04edb149c1aa8da0e1503ee5e9');
INSERT INTO "tags" VALUES('samfo.former_codes','[]','a51fac04edb149c1aa8da0e1503ee5e9');
INSERT INTO "tags" VALUES('mlflow.runName','source of bowl, 335b63ccc5dff541f6ad','a51fac04edb149c1aa8da0e1503ee5e9');
INSERT INTO "tags" VALUES('samfo.format','1','7e002ff27c3e49108e0768298f07aa72');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','7e002ff27c3e49108e0768298f07aa72');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','7e002ff27c3e49108e0768298f07aa72');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','7e002ff27c3e49108e0768298f07aa72');
INSERT INTO "tags" VALUES('mlflow.user','samfo','7e002ff27c3e49108e0768298f07aa72');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','7e002ff27c3e49108e0768298f07aa72');
INSERT INTO "tags" VALUES('samfo.kind','source','7e002ff27c3e49108e0768298f07aa72');
INSERT INTO "tags" VALUES('samfo.used','1798153742840','7e002ff27c3e49108e0768298f07aa72');
INSERT INTO "tags" VALUES('samfo.role','problem','7e002ff27c3e49108e0768298f07aa72');
INSERT INTO "tags" VALUES('samfo.name','moved_sphere','7e002ff27c3e49108e0768298f07aa72');
INSERT INTO "tags" VALUES('samfo.code','c6a0e13591086baadab1','7e002ff27c3e49108e0768298f07aa72');
INSERT INTO "tags" VALUES('samfo.former_codes','[]','7e002ff27c3e49108e0768298f07aa72');
INSERT INTO "tags" VALUES('mlflow.runName','source of moved_sphere, c6a0e13591086baadab1','7e002ff27c3e49108e0768298f07aa72');
INSERT INTO "tags" VALUES('samfo.format','1','31c8665c7d3c439dabf63169f1910f54');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','31c8665c7d3c439dabf63169f1910f54');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','31c8665c7d3c439dabf63169f1910f54');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','31c8665c7d3c439dabf63169f1910f54');
INSERT INTO "tags" VALUES('mlflow.user','samfo','31c8665c7d3c439dabf63169f1910f54');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','31c8665c7d3c439dabf63169f1910f54');
INSERT INTO "tags" VALUES('samfo.kind','group','31c8665c7d3c439dabf63169f1910f54');
INSERT INTO "tags" VALUES('samfo.group','f82a57008cbfabba462d','31c8665c7d3c439dabf63169f1910f54');
INSERT INTO "tags" VALUES('samfo.algorithm_label','Climber[population=4]','31c8665c7d3c439dabf63169f1910f54');
INSERT INTO "tags" VALUES('samfo.algorithm_id','18f71de0ee028047904b','31c8665c7d3c439dabf63169f1910f54');
INSERT INTO "tags" VALUES('samfo.problem_label','bowl','31c8665c7d3c439dabf63169f1910f54');
INSERT INTO "tags" VALUES('samfo.problem_id','8f1111dbe482850412aa','31c8665c7d3c439dabf63169f1910f54');
INSERT INTO "tags" VALUES('mlflow.runName','Climber[population=4] on bowl','31c8665c7d3c439dabf63169f1910f54');
INSERT INTO "tags" VALUES('samfo.format','1','c0eef6104ffe4c5985c5c078900e6a39');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','c0eef6104ffe4c5985c5c078900e6a39');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','c0eef6104ffe4c5985c5c078900e6a39');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','c0eef6104ffe4c5985c5c078900e6a39');
INSERT INTO "tags" VALUES('mlflow.user','samfo','c0eef6104ffe4c5985c5c078900e6a39');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','c0eef6104ffe4c5985c5c078900e6a39');
INSERT INTO "tags" VALUES('samfo.kind','run','c0eef6104ffe4c5985c5c078900e6a39');
INSERT INTO "tags" VALUES('samfo.identity','f82a57008cbfabba462d-0','c0eef6104ffe4c5985c5c078900e6a39');
INSERT INTO "tags" VALUES('samfo.group','f82a57008cbfabba462d','c0eef6104ffe4c5985c5c078900e6a39');
INSERT INTO "tags" VALUES('samfo.algorithm_label','Climber[population=4]','c0eef6104ffe4c5985c5c078900e6a39');
INSERT INTO "tags" VALUES('samfo.algorithm_id','18f71de0ee028047904b','c0eef6104ffe4c5985c5c078900e6a39');
INSERT INTO "tags" VALUES('samfo.problem_label','bowl','c0eef6104ffe4c5985c5c078900e6a39');
INSERT INTO "tags" VALUES('samfo.problem_id','8f1111dbe482850412aa','c0eef6104ffe4c5985c5c078900e6a39');
INSERT INTO "tags" VALUES('mlflow.parentRunId','31c8665c7d3c439dabf63169f1910f54','c0eef6104ffe4c5985c5c078900e6a39');
INSERT INTO "tags" VALUES('samfo.message','The budget of evaluations is spent.','c0eef6104ffe4c5985c5c078900e6a39');
INSERT INTO "tags" VALUES('samfo.x','[0.2645900348994056, -0.2347997872525558]','c0eef6104ffe4c5985c5c078900e6a39');
INSERT INTO "tags" VALUES('mlflow.runName','Climber[population=4] on bowl, seed 0','c0eef6104ffe4c5985c5c078900e6a39');
INSERT INTO "tags" VALUES('samfo.format','1','a591b18781dc4f209c1312cf0a97b149');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','a591b18781dc4f209c1312cf0a97b149');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','a591b18781dc4f209c1312cf0a97b149');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','a591b18781dc4f209c1312cf0a97b149');
INSERT INTO "tags" VALUES('mlflow.user','samfo','a591b18781dc4f209c1312cf0a97b149');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','a591b18781dc4f209c1312cf0a97b149');
INSERT INTO "tags" VALUES('samfo.kind','run','a591b18781dc4f209c1312cf0a97b149');
INSERT INTO "tags" VALUES('samfo.identity','f82a57008cbfabba462d-1','a591b18781dc4f209c1312cf0a97b149');
INSERT INTO "tags" VALUES('samfo.group','f82a57008cbfabba462d','a591b18781dc4f209c1312cf0a97b149');
INSERT INTO "tags" VALUES('samfo.algorithm_label','Climber[population=4]','a591b18781dc4f209c1312cf0a97b149');
INSERT INTO "tags" VALUES('samfo.algorithm_id','18f71de0ee028047904b','a591b18781dc4f209c1312cf0a97b149');
INSERT INTO "tags" VALUES('samfo.problem_label','bowl','a591b18781dc4f209c1312cf0a97b149');
INSERT INTO "tags" VALUES('samfo.problem_id','8f1111dbe482850412aa','a591b18781dc4f209c1312cf0a97b149');
INSERT INTO "tags" VALUES('mlflow.parentRunId','31c8665c7d3c439dabf63169f1910f54','a591b18781dc4f209c1312cf0a97b149');
INSERT INTO "tags" VALUES('samfo.message','The budget of evaluations is spent.','a591b18781dc4f209c1312cf0a97b149');
INSERT INTO "tags" VALUES('samfo.x','[0.26201334039214286, -0.24846649293942835]','a591b18781dc4f209c1312cf0a97b149');
INSERT INTO "tags" VALUES('mlflow.runName','Climber[population=4] on bowl, seed 1','a591b18781dc4f209c1312cf0a97b149');
INSERT INTO "tags" VALUES('samfo.summarised','ccb8b8b3ad0d2131292f','31c8665c7d3c439dabf63169f1910f54');
INSERT INTO "tags" VALUES('samfo.format','1','3e4f0fe41955445b9d5db77b745a698c');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','3e4f0fe41955445b9d5db77b745a698c');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','3e4f0fe41955445b9d5db77b745a698c');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','3e4f0fe41955445b9d5db77b745a698c');
INSERT INTO "tags" VALUES('mlflow.user','samfo','3e4f0fe41955445b9d5db77b745a698c');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','3e4f0fe41955445b9d5db77b745a698c');
INSERT INTO "tags" VALUES('samfo.kind','group','3e4f0fe41955445b9d5db77b745a698c');
INSERT INTO "tags" VALUES('samfo.group','8a1c103774cd16373d17','3e4f0fe41955445b9d5db77b745a698c');
INSERT INTO "tags" VALUES('samfo.algorithm_label','sa_mfo[population=4]','3e4f0fe41955445b9d5db77b745a698c');
INSERT INTO "tags" VALUES('samfo.algorithm_id','a80ce9da88d6bc3127d6','3e4f0fe41955445b9d5db77b745a698c');
INSERT INTO "tags" VALUES('samfo.problem_label','bowl','3e4f0fe41955445b9d5db77b745a698c');
INSERT INTO "tags" VALUES('samfo.problem_id','8f1111dbe482850412aa','3e4f0fe41955445b9d5db77b745a698c');
INSERT INTO "tags" VALUES('mlflow.runName','sa_mfo[population=4] on bowl','3e4f0fe41955445b9d5db77b745a698c');
INSERT INTO "tags" VALUES('samfo.format','1','2992e9c711fe4343b1f15df9121f9dbe');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','2992e9c711fe4343b1f15df9121f9dbe');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','2992e9c711fe4343b1f15df9121f9dbe');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','2992e9c711fe4343b1f15df9121f9dbe');
INSERT INTO "tags" VALUES('mlflow.user','samfo','2992e9c711fe4343b1f15df9121f9dbe');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','2992e9c711fe4343b1f15df9121f9dbe');
INSERT INTO "tags" VALUES('samfo.kind','run','2992e9c711fe4343b1f15df9121f9dbe');
INSERT INTO "tags" VALUES('samfo.identity','8a1c103774cd16373d17-0','2992e9c711fe4343b1f15df9121f9dbe');
INSERT INTO "tags" VALUES('samfo.group','8a1c103774cd16373d17','2992e9c711fe4343b1f15df9121f9dbe');
INSERT INTO "tags" VALUES('samfo.algorithm_label','sa_mfo[population=4]','2992e9c711fe4343b1f15df9121f9dbe');
INSERT INTO "tags" VALUES('samfo.algorithm_id','a80ce9da88d6bc3127d6','2992e9c711fe4343b1f15df9121f9dbe');
INSERT INTO "tags" VALUES('samfo.problem_label','bowl','2992e9c711fe4343b1f15df9121f9dbe');
INSERT INTO "tags" VALUES('samfo.problem_id','8f1111dbe482850412aa','2992e9c711fe4343b1f15df9121f9dbe');
INSERT INTO "tags" VALUES('mlflow.parentRunId','3e4f0fe41955445b9d5db77b745a698c','2992e9c711fe4343b1f15df9121f9dbe');
INSERT INTO "tags" VALUES('samfo.message','The budget of evaluations is spent.','2992e9c711fe4343b1f15df9121f9dbe');
INSERT INTO "tags" VALUES('samfo.x','[0.09683765797171584, -0.19033809231644105]','2992e9c711fe4343b1f15df9121f9dbe');
INSERT INTO "tags" VALUES('mlflow.runName','sa_mfo[population=4] on bowl, seed 0','2992e9c711fe4343b1f15df9121f9dbe');
INSERT INTO "tags" VALUES('samfo.format','1','38b79f3121cc45e4b745fddce6f010cb');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','38b79f3121cc45e4b745fddce6f010cb');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','38b79f3121cc45e4b745fddce6f010cb');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','38b79f3121cc45e4b745fddce6f010cb');
INSERT INTO "tags" VALUES('mlflow.user','samfo','38b79f3121cc45e4b745fddce6f010cb');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','38b79f3121cc45e4b745fddce6f010cb');
INSERT INTO "tags" VALUES('samfo.kind','run','38b79f3121cc45e4b745fddce6f010cb');
INSERT INTO "tags" VALUES('samfo.identity','8a1c103774cd16373d17-1','38b79f3121cc45e4b745fddce6f010cb');
INSERT INTO "tags" VALUES('samfo.group','8a1c103774cd16373d17','38b79f3121cc45e4b745fddce6f010cb');
INSERT INTO "tags" VALUES('samfo.algorithm_label','sa_mfo[population=4]','38b79f3121cc45e4b745fddce6f010cb');
INSERT INTO "tags" VALUES('samfo.algorithm_id','a80ce9da88d6bc3127d6','38b79f3121cc45e4b745fddce6f010cb');
INSERT INTO "tags" VALUES('samfo.problem_label','bowl','38b79f3121cc45e4b745fddce6f010cb');
INSERT INTO "tags" VALUES('samfo.problem_id','8f1111dbe482850412aa','38b79f3121cc45e4b745fddce6f010cb');
INSERT INTO "tags" VALUES('mlflow.parentRunId','3e4f0fe41955445b9d5db77b745a698c','38b79f3121cc45e4b745fddce6f010cb');
INSERT INTO "tags" VALUES('samfo.message','The budget of evaluations is spent.','38b79f3121cc45e4b745fddce6f010cb');
INSERT INTO "tags" VALUES('samfo.x','[0.3576258729516062, -0.08779541875555097]','38b79f3121cc45e4b745fddce6f010cb');
INSERT INTO "tags" VALUES('mlflow.runName','sa_mfo[population=4] on bowl, seed 1','38b79f3121cc45e4b745fddce6f010cb');
INSERT INTO "tags" VALUES('samfo.summarised','f1bea6a6863fe2246666','3e4f0fe41955445b9d5db77b745a698c');
INSERT INTO "tags" VALUES('samfo.format','1','13c25f1563be4bf2bf286f5f01ca179f');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','13c25f1563be4bf2bf286f5f01ca179f');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','13c25f1563be4bf2bf286f5f01ca179f');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','13c25f1563be4bf2bf286f5f01ca179f');
INSERT INTO "tags" VALUES('mlflow.user','samfo','13c25f1563be4bf2bf286f5f01ca179f');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','13c25f1563be4bf2bf286f5f01ca179f');
INSERT INTO "tags" VALUES('samfo.kind','group','13c25f1563be4bf2bf286f5f01ca179f');
INSERT INTO "tags" VALUES('samfo.group','8d5444a816f762f12685','13c25f1563be4bf2bf286f5f01ca179f');
INSERT INTO "tags" VALUES('samfo.algorithm_label','Climber[population=4]','13c25f1563be4bf2bf286f5f01ca179f');
INSERT INTO "tags" VALUES('samfo.algorithm_id','18f71de0ee028047904b','13c25f1563be4bf2bf286f5f01ca179f');
INSERT INTO "tags" VALUES('samfo.problem_label','moved_sphere','13c25f1563be4bf2bf286f5f01ca179f');
INSERT INTO "tags" VALUES('samfo.problem_id','d24dcb51c07f305a6e3e','13c25f1563be4bf2bf286f5f01ca179f');
INSERT INTO "tags" VALUES('mlflow.runName','Climber[population=4] on moved_sphere','13c25f1563be4bf2bf286f5f01ca179f');
INSERT INTO "tags" VALUES('samfo.format','1','9563fca534004d2782eaca79739c11fb');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','9563fca534004d2782eaca79739c11fb');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','9563fca534004d2782eaca79739c11fb');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','9563fca534004d2782eaca79739c11fb');
INSERT INTO "tags" VALUES('mlflow.user','samfo','9563fca534004d2782eaca79739c11fb');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','9563fca534004d2782eaca79739c11fb');
INSERT INTO "tags" VALUES('samfo.kind','run','9563fca534004d2782eaca79739c11fb');
INSERT INTO "tags" VALUES('samfo.identity','8d5444a816f762f12685-0','9563fca534004d2782eaca79739c11fb');
INSERT INTO "tags" VALUES('samfo.group','8d5444a816f762f12685','9563fca534004d2782eaca79739c11fb');
INSERT INTO "tags" VALUES('samfo.algorithm_label','Climber[population=4]','9563fca534004d2782eaca79739c11fb');
INSERT INTO "tags" VALUES('samfo.algorithm_id','18f71de0ee028047904b','9563fca534004d2782eaca79739c11fb');
INSERT INTO "tags" VALUES('samfo.problem_label','moved_sphere','9563fca534004d2782eaca79739c11fb');
INSERT INTO "tags" VALUES('samfo.problem_id','d24dcb51c07f305a6e3e','9563fca534004d2782eaca79739c11fb');
INSERT INTO "tags" VALUES('mlflow.parentRunId','13c25f1563be4bf2bf286f5f01ca179f','9563fca534004d2782eaca79739c11fb');
INSERT INTO "tags" VALUES('samfo.message','The budget of evaluations is spent.','9563fca534004d2782eaca79739c11fb');
INSERT INTO "tags" VALUES('samfo.x','[0.2645900348994056, -0.2347997872525558]','9563fca534004d2782eaca79739c11fb');
INSERT INTO "tags" VALUES('mlflow.runName','Climber[population=4] on moved_sphere, seed 0','9563fca534004d2782eaca79739c11fb');
INSERT INTO "tags" VALUES('samfo.format','1','4f2cb9f1514d416b8a34395cdd67236d');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','4f2cb9f1514d416b8a34395cdd67236d');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','4f2cb9f1514d416b8a34395cdd67236d');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','4f2cb9f1514d416b8a34395cdd67236d');
INSERT INTO "tags" VALUES('mlflow.user','samfo','4f2cb9f1514d416b8a34395cdd67236d');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','4f2cb9f1514d416b8a34395cdd67236d');
INSERT INTO "tags" VALUES('samfo.kind','run','4f2cb9f1514d416b8a34395cdd67236d');
INSERT INTO "tags" VALUES('samfo.identity','8d5444a816f762f12685-1','4f2cb9f1514d416b8a34395cdd67236d');
INSERT INTO "tags" VALUES('samfo.group','8d5444a816f762f12685','4f2cb9f1514d416b8a34395cdd67236d');
INSERT INTO "tags" VALUES('samfo.algorithm_label','Climber[population=4]','4f2cb9f1514d416b8a34395cdd67236d');
INSERT INTO "tags" VALUES('samfo.algorithm_id','18f71de0ee028047904b','4f2cb9f1514d416b8a34395cdd67236d');
INSERT INTO "tags" VALUES('samfo.problem_label','moved_sphere','4f2cb9f1514d416b8a34395cdd67236d');
INSERT INTO "tags" VALUES('samfo.problem_id','d24dcb51c07f305a6e3e','4f2cb9f1514d416b8a34395cdd67236d');
INSERT INTO "tags" VALUES('mlflow.parentRunId','13c25f1563be4bf2bf286f5f01ca179f','4f2cb9f1514d416b8a34395cdd67236d');
INSERT INTO "tags" VALUES('samfo.message','The budget of evaluations is spent.','4f2cb9f1514d416b8a34395cdd67236d');
INSERT INTO "tags" VALUES('samfo.x','[0.26201334039214286, -0.24846649293942835]','4f2cb9f1514d416b8a34395cdd67236d');
INSERT INTO "tags" VALUES('mlflow.runName','Climber[population=4] on moved_sphere, seed 1','4f2cb9f1514d416b8a34395cdd67236d');
INSERT INTO "tags" VALUES('samfo.summarised','14ca4219f1981b448fb3','13c25f1563be4bf2bf286f5f01ca179f');
INSERT INTO "tags" VALUES('samfo.format','1','b4d1856c942a421c9b319728a4bcd001');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','b4d1856c942a421c9b319728a4bcd001');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','b4d1856c942a421c9b319728a4bcd001');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','b4d1856c942a421c9b319728a4bcd001');
INSERT INTO "tags" VALUES('mlflow.user','samfo','b4d1856c942a421c9b319728a4bcd001');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','b4d1856c942a421c9b319728a4bcd001');
INSERT INTO "tags" VALUES('samfo.kind','group','b4d1856c942a421c9b319728a4bcd001');
INSERT INTO "tags" VALUES('samfo.group','6566f9ce848934ccccd7','b4d1856c942a421c9b319728a4bcd001');
INSERT INTO "tags" VALUES('samfo.algorithm_label','sa_mfo[population=4]','b4d1856c942a421c9b319728a4bcd001');
INSERT INTO "tags" VALUES('samfo.algorithm_id','a80ce9da88d6bc3127d6','b4d1856c942a421c9b319728a4bcd001');
INSERT INTO "tags" VALUES('samfo.problem_label','moved_sphere','b4d1856c942a421c9b319728a4bcd001');
INSERT INTO "tags" VALUES('samfo.problem_id','d24dcb51c07f305a6e3e','b4d1856c942a421c9b319728a4bcd001');
INSERT INTO "tags" VALUES('mlflow.runName','sa_mfo[population=4] on moved_sphere','b4d1856c942a421c9b319728a4bcd001');
INSERT INTO "tags" VALUES('samfo.format','1','654bcafc1c70402882d23ac01519c9db');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','654bcafc1c70402882d23ac01519c9db');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','654bcafc1c70402882d23ac01519c9db');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','654bcafc1c70402882d23ac01519c9db');
INSERT INTO "tags" VALUES('mlflow.user','samfo','654bcafc1c70402882d23ac01519c9db');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','654bcafc1c70402882d23ac01519c9db');
INSERT INTO "tags" VALUES('samfo.kind','run','654bcafc1c70402882d23ac01519c9db');
INSERT INTO "tags" VALUES('samfo.identity','6566f9ce848934ccccd7-0','654bcafc1c70402882d23ac01519c9db');
INSERT INTO "tags" VALUES('samfo.group','6566f9ce848934ccccd7','654bcafc1c70402882d23ac01519c9db');
INSERT INTO "tags" VALUES('samfo.algorithm_label','sa_mfo[population=4]','654bcafc1c70402882d23ac01519c9db');
INSERT INTO "tags" VALUES('samfo.algorithm_id','a80ce9da88d6bc3127d6','654bcafc1c70402882d23ac01519c9db');
INSERT INTO "tags" VALUES('samfo.problem_label','moved_sphere','654bcafc1c70402882d23ac01519c9db');
INSERT INTO "tags" VALUES('samfo.problem_id','d24dcb51c07f305a6e3e','654bcafc1c70402882d23ac01519c9db');
INSERT INTO "tags" VALUES('mlflow.parentRunId','b4d1856c942a421c9b319728a4bcd001','654bcafc1c70402882d23ac01519c9db');
INSERT INTO "tags" VALUES('samfo.message','The budget of evaluations is spent.','654bcafc1c70402882d23ac01519c9db');
INSERT INTO "tags" VALUES('samfo.x','[0.2773288553393888, -0.2079193247882899]','654bcafc1c70402882d23ac01519c9db');
INSERT INTO "tags" VALUES('mlflow.runName','sa_mfo[population=4] on moved_sphere, seed 0','654bcafc1c70402882d23ac01519c9db');
INSERT INTO "tags" VALUES('samfo.format','1','262c0cc14e1b4a27a12c482ecdd2e5a7');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','262c0cc14e1b4a27a12c482ecdd2e5a7');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','262c0cc14e1b4a27a12c482ecdd2e5a7');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','262c0cc14e1b4a27a12c482ecdd2e5a7');
INSERT INTO "tags" VALUES('mlflow.user','samfo','262c0cc14e1b4a27a12c482ecdd2e5a7');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','262c0cc14e1b4a27a12c482ecdd2e5a7');
INSERT INTO "tags" VALUES('samfo.kind','run','262c0cc14e1b4a27a12c482ecdd2e5a7');
INSERT INTO "tags" VALUES('samfo.identity','6566f9ce848934ccccd7-1','262c0cc14e1b4a27a12c482ecdd2e5a7');
INSERT INTO "tags" VALUES('samfo.group','6566f9ce848934ccccd7','262c0cc14e1b4a27a12c482ecdd2e5a7');
INSERT INTO "tags" VALUES('samfo.algorithm_label','sa_mfo[population=4]','262c0cc14e1b4a27a12c482ecdd2e5a7');
INSERT INTO "tags" VALUES('samfo.algorithm_id','a80ce9da88d6bc3127d6','262c0cc14e1b4a27a12c482ecdd2e5a7');
INSERT INTO "tags" VALUES('samfo.problem_label','moved_sphere','262c0cc14e1b4a27a12c482ecdd2e5a7');
INSERT INTO "tags" VALUES('samfo.problem_id','d24dcb51c07f305a6e3e','262c0cc14e1b4a27a12c482ecdd2e5a7');
INSERT INTO "tags" VALUES('mlflow.parentRunId','b4d1856c942a421c9b319728a4bcd001','262c0cc14e1b4a27a12c482ecdd2e5a7');
INSERT INTO "tags" VALUES('samfo.message','The budget of evaluations is spent.','262c0cc14e1b4a27a12c482ecdd2e5a7');
INSERT INTO "tags" VALUES('samfo.x','[0.32109317413285143, -0.24177813738603984]','262c0cc14e1b4a27a12c482ecdd2e5a7');
INSERT INTO "tags" VALUES('mlflow.runName','sa_mfo[population=4] on moved_sphere, seed 1','262c0cc14e1b4a27a12c482ecdd2e5a7');
INSERT INTO "tags" VALUES('samfo.summarised','6fa9cefdaadca85aefe3','b4d1856c942a421c9b319728a4bcd001');
INSERT INTO "tags" VALUES('samfo.format','1','a9b7b12e31214a9f9683c6850fd7701a');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','a9b7b12e31214a9f9683c6850fd7701a');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','a9b7b12e31214a9f9683c6850fd7701a');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','a9b7b12e31214a9f9683c6850fd7701a');
INSERT INTO "tags" VALUES('mlflow.user','samfo','a9b7b12e31214a9f9683c6850fd7701a');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','a9b7b12e31214a9f9683c6850fd7701a');
INSERT INTO "tags" VALUES('samfo.kind','group','a9b7b12e31214a9f9683c6850fd7701a');
INSERT INTO "tags" VALUES('samfo.group','0c5c49fe70dfa54e2500','a9b7b12e31214a9f9683c6850fd7701a');
INSERT INTO "tags" VALUES('samfo.algorithm_label','Climber[population=4]','a9b7b12e31214a9f9683c6850fd7701a');
INSERT INTO "tags" VALUES('samfo.algorithm_id','18f71de0ee028047904b','a9b7b12e31214a9f9683c6850fd7701a');
INSERT INTO "tags" VALUES('samfo.problem_label','f18','a9b7b12e31214a9f9683c6850fd7701a');
INSERT INTO "tags" VALUES('samfo.problem_id','e0c1a261f2b801085cd2','a9b7b12e31214a9f9683c6850fd7701a');
INSERT INTO "tags" VALUES('mlflow.runName','Climber[population=4] on f18','a9b7b12e31214a9f9683c6850fd7701a');
INSERT INTO "tags" VALUES('samfo.format','1','e718035a2e3b48eea636ad29ee7c1f01');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','e718035a2e3b48eea636ad29ee7c1f01');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','e718035a2e3b48eea636ad29ee7c1f01');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','e718035a2e3b48eea636ad29ee7c1f01');
INSERT INTO "tags" VALUES('mlflow.user','samfo','e718035a2e3b48eea636ad29ee7c1f01');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','e718035a2e3b48eea636ad29ee7c1f01');
INSERT INTO "tags" VALUES('samfo.kind','run','e718035a2e3b48eea636ad29ee7c1f01');
INSERT INTO "tags" VALUES('samfo.identity','0c5c49fe70dfa54e2500-0','e718035a2e3b48eea636ad29ee7c1f01');
INSERT INTO "tags" VALUES('samfo.group','0c5c49fe70dfa54e2500','e718035a2e3b48eea636ad29ee7c1f01');
INSERT INTO "tags" VALUES('samfo.algorithm_label','Climber[population=4]','e718035a2e3b48eea636ad29ee7c1f01');
INSERT INTO "tags" VALUES('samfo.algorithm_id','18f71de0ee028047904b','e718035a2e3b48eea636ad29ee7c1f01');
INSERT INTO "tags" VALUES('samfo.problem_label','f18','e718035a2e3b48eea636ad29ee7c1f01');
INSERT INTO "tags" VALUES('samfo.problem_id','e0c1a261f2b801085cd2','e718035a2e3b48eea636ad29ee7c1f01');
INSERT INTO "tags" VALUES('mlflow.parentRunId','a9b7b12e31214a9f9683c6850fd7701a','e718035a2e3b48eea636ad29ee7c1f01');
INSERT INTO "tags" VALUES('samfo.message','The budget of evaluations is spent.','e718035a2e3b48eea636ad29ee7c1f01');
INSERT INTO "tags" VALUES('samfo.x','[0.10271308322902165, -0.9671665760094539]','e718035a2e3b48eea636ad29ee7c1f01');
INSERT INTO "tags" VALUES('mlflow.runName','Climber[population=4] on f18, seed 0','e718035a2e3b48eea636ad29ee7c1f01');
INSERT INTO "tags" VALUES('samfo.format','1','e9f20b999ae444f28e4fcf24d3a946e4');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','e9f20b999ae444f28e4fcf24d3a946e4');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','e9f20b999ae444f28e4fcf24d3a946e4');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','e9f20b999ae444f28e4fcf24d3a946e4');
INSERT INTO "tags" VALUES('mlflow.user','samfo','e9f20b999ae444f28e4fcf24d3a946e4');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','e9f20b999ae444f28e4fcf24d3a946e4');
INSERT INTO "tags" VALUES('samfo.kind','run','e9f20b999ae444f28e4fcf24d3a946e4');
INSERT INTO "tags" VALUES('samfo.identity','0c5c49fe70dfa54e2500-1','e9f20b999ae444f28e4fcf24d3a946e4');
INSERT INTO "tags" VALUES('samfo.group','0c5c49fe70dfa54e2500','e9f20b999ae444f28e4fcf24d3a946e4');
INSERT INTO "tags" VALUES('samfo.algorithm_label','Climber[population=4]','e9f20b999ae444f28e4fcf24d3a946e4');
INSERT INTO "tags" VALUES('samfo.algorithm_id','18f71de0ee028047904b','e9f20b999ae444f28e4fcf24d3a946e4');
INSERT INTO "tags" VALUES('samfo.problem_label','f18','e9f20b999ae444f28e4fcf24d3a946e4');
INSERT INTO "tags" VALUES('samfo.problem_id','e0c1a261f2b801085cd2','e9f20b999ae444f28e4fcf24d3a946e4');
INSERT INTO "tags" VALUES('mlflow.parentRunId','a9b7b12e31214a9f9683c6850fd7701a','e9f20b999ae444f28e4fcf24d3a946e4');
INSERT INTO "tags" VALUES('samfo.message','The budget of evaluations is spent.','e9f20b999ae444f28e4fcf24d3a946e4');
INSERT INTO "tags" VALUES('samfo.x','[0.851615299249422, -0.47142200003401985]','e9f20b999ae444f28e4fcf24d3a946e4');
INSERT INTO "tags" VALUES('mlflow.runName','Climber[population=4] on f18, seed 1','e9f20b999ae444f28e4fcf24d3a946e4');
INSERT INTO "tags" VALUES('samfo.summarised','9a2fda031e6434805bd9','a9b7b12e31214a9f9683c6850fd7701a');
INSERT INTO "tags" VALUES('samfo.format','1','bad9608a94c2447695ef8ae1f5a76715');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','bad9608a94c2447695ef8ae1f5a76715');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','bad9608a94c2447695ef8ae1f5a76715');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','bad9608a94c2447695ef8ae1f5a76715');
INSERT INTO "tags" VALUES('mlflow.user','samfo','bad9608a94c2447695ef8ae1f5a76715');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','bad9608a94c2447695ef8ae1f5a76715');
INSERT INTO "tags" VALUES('samfo.kind','group','bad9608a94c2447695ef8ae1f5a76715');
INSERT INTO "tags" VALUES('samfo.group','3e165d7f8e6a11eb15be','bad9608a94c2447695ef8ae1f5a76715');
INSERT INTO "tags" VALUES('samfo.algorithm_label','sa_mfo[population=4]','bad9608a94c2447695ef8ae1f5a76715');
INSERT INTO "tags" VALUES('samfo.algorithm_id','a80ce9da88d6bc3127d6','bad9608a94c2447695ef8ae1f5a76715');
INSERT INTO "tags" VALUES('samfo.problem_label','f18','bad9608a94c2447695ef8ae1f5a76715');
INSERT INTO "tags" VALUES('samfo.problem_id','e0c1a261f2b801085cd2','bad9608a94c2447695ef8ae1f5a76715');
INSERT INTO "tags" VALUES('mlflow.runName','sa_mfo[population=4] on f18','bad9608a94c2447695ef8ae1f5a76715');
INSERT INTO "tags" VALUES('samfo.format','1','d186aa57a9d544ba89d6f4bc192e71b7');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','d186aa57a9d544ba89d6f4bc192e71b7');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','d186aa57a9d544ba89d6f4bc192e71b7');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','d186aa57a9d544ba89d6f4bc192e71b7');
INSERT INTO "tags" VALUES('mlflow.user','samfo','d186aa57a9d544ba89d6f4bc192e71b7');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','d186aa57a9d544ba89d6f4bc192e71b7');
INSERT INTO "tags" VALUES('samfo.kind','run','d186aa57a9d544ba89d6f4bc192e71b7');
INSERT INTO "tags" VALUES('samfo.identity','3e165d7f8e6a11eb15be-0','d186aa57a9d544ba89d6f4bc192e71b7');
INSERT INTO "tags" VALUES('samfo.group','3e165d7f8e6a11eb15be','d186aa57a9d544ba89d6f4bc192e71b7');
INSERT INTO "tags" VALUES('samfo.algorithm_label','sa_mfo[population=4]','d186aa57a9d544ba89d6f4bc192e71b7');
INSERT INTO "tags" VALUES('samfo.algorithm_id','a80ce9da88d6bc3127d6','d186aa57a9d544ba89d6f4bc192e71b7');
INSERT INTO "tags" VALUES('samfo.problem_label','f18','d186aa57a9d544ba89d6f4bc192e71b7');
INSERT INTO "tags" VALUES('samfo.problem_id','e0c1a261f2b801085cd2','d186aa57a9d544ba89d6f4bc192e71b7');
INSERT INTO "tags" VALUES('mlflow.parentRunId','bad9608a94c2447695ef8ae1f5a76715','d186aa57a9d544ba89d6f4bc192e71b7');
INSERT INTO "tags" VALUES('samfo.message','The budget of evaluations is spent.','d186aa57a9d544ba89d6f4bc192e71b7');
INSERT INTO "tags" VALUES('samfo.x','[1.0034366528648282, -0.39322888514268445]','d186aa57a9d544ba89d6f4bc192e71b7');
INSERT INTO "tags" VALUES('mlflow.runName','sa_mfo[population=4] on f18, seed 0','d186aa57a9d544ba89d6f4bc192e71b7');
INSERT INTO "tags" VALUES('samfo.format','1','fd3e55bf2a9148ad86398c8280be4d6c');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','fd3e55bf2a9148ad86398c8280be4d6c');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','fd3e55bf2a9148ad86398c8280be4d6c');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','fd3e55bf2a9148ad86398c8280be4d6c');
INSERT INTO "tags" VALUES('mlflow.user','samfo','fd3e55bf2a9148ad86398c8280be4d6c');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','fd3e55bf2a9148ad86398c8280be4d6c');
INSERT INTO "tags" VALUES('samfo.kind','run','fd3e55bf2a9148ad86398c8280be4d6c');
INSERT INTO "tags" VALUES('samfo.identity','3e165d7f8e6a11eb15be-1','fd3e55bf2a9148ad86398c8280be4d6c');
INSERT INTO "tags" VALUES('samfo.group','3e165d7f8e6a11eb15be','fd3e55bf2a9148ad86398c8280be4d6c');
INSERT INTO "tags" VALUES('samfo.algorithm_label','sa_mfo[population=4]','fd3e55bf2a9148ad86398c8280be4d6c');
INSERT INTO "tags" VALUES('samfo.algorithm_id','a80ce9da88d6bc3127d6','fd3e55bf2a9148ad86398c8280be4d6c');
INSERT INTO "tags" VALUES('samfo.problem_label','f18','fd3e55bf2a9148ad86398c8280be4d6c');
INSERT INTO "tags" VALUES('samfo.problem_id','e0c1a261f2b801085cd2','fd3e55bf2a9148ad86398c8280be4d6c');
INSERT INTO "tags" VALUES('mlflow.parentRunId','bad9608a94c2447695ef8ae1f5a76715','fd3e55bf2a9148ad86398c8280be4d6c');
INSERT INTO "tags" VALUES('samfo.message','The budget of evaluations is spent.','fd3e55bf2a9148ad86398c8280be4d6c');
INSERT INTO "tags" VALUES('samfo.x','[0.7533009720823779, -0.4183985005179498]','fd3e55bf2a9148ad86398c8280be4d6c');
INSERT INTO "tags" VALUES('mlflow.runName','sa_mfo[population=4] on f18, seed 1','fd3e55bf2a9148ad86398c8280be4d6c');
INSERT INTO "tags" VALUES('samfo.summarised','9ffc6a14187668e9fcab','bad9608a94c2447695ef8ae1f5a76715');
INSERT INTO "tags" VALUES('samfo.format','1','3daa1838a2fd4b2db29f6cfbb2397bbe');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','3daa1838a2fd4b2db29f6cfbb2397bbe');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','3daa1838a2fd4b2db29f6cfbb2397bbe');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','3daa1838a2fd4b2db29f6cfbb2397bbe');
INSERT INTO "tags" VALUES('mlflow.user','samfo','3daa1838a2fd4b2db29f6cfbb2397bbe');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','3daa1838a2fd4b2db29f6cfbb2397bbe');
INSERT INTO "tags" VALUES('samfo.kind','group','3daa1838a2fd4b2db29f6cfbb2397bbe');
INSERT INTO "tags" VALUES('samfo.group','87426ebb967899acb00c','3daa1838a2fd4b2db29f6cfbb2397bbe');
INSERT INTO "tags" VALUES('samfo.algorithm_label','rival','3daa1838a2fd4b2db29f6cfbb2397bbe');
INSERT INTO "tags" VALUES('samfo.algorithm_id','f6be2532d13f236bb75a','3daa1838a2fd4b2db29f6cfbb2397bbe');
INSERT INTO "tags" VALUES('samfo.problem_label','f18','3daa1838a2fd4b2db29f6cfbb2397bbe');
INSERT INTO "tags" VALUES('samfo.problem_id','e0c1a261f2b801085cd2','3daa1838a2fd4b2db29f6cfbb2397bbe');
INSERT INTO "tags" VALUES('samfo.imported','elsewhere.csv','3daa1838a2fd4b2db29f6cfbb2397bbe');
INSERT INTO "tags" VALUES('samfo.imported_sha256','cd327352a60d381c59af4c9961a7fa4fa2a26a2ae1d078cc71f476279429f382','3daa1838a2fd4b2db29f6cfbb2397bbe');
INSERT INTO "tags" VALUES('mlflow.runName','rival (imported) on f18','3daa1838a2fd4b2db29f6cfbb2397bbe');
INSERT INTO "tags" VALUES('samfo.format','1','21ea9578696a4abb8c8b8541f4e739e9');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','21ea9578696a4abb8c8b8541f4e739e9');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','21ea9578696a4abb8c8b8541f4e739e9');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','21ea9578696a4abb8c8b8541f4e739e9');
INSERT INTO "tags" VALUES('mlflow.user','samfo','21ea9578696a4abb8c8b8541f4e739e9');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','21ea9578696a4abb8c8b8541f4e739e9');
INSERT INTO "tags" VALUES('samfo.kind','run','21ea9578696a4abb8c8b8541f4e739e9');
INSERT INTO "tags" VALUES('samfo.identity','87426ebb967899acb00c-0','21ea9578696a4abb8c8b8541f4e739e9');
INSERT INTO "tags" VALUES('mlflow.parentRunId','3daa1838a2fd4b2db29f6cfbb2397bbe','21ea9578696a4abb8c8b8541f4e739e9');
INSERT INTO "tags" VALUES('samfo.group','87426ebb967899acb00c','21ea9578696a4abb8c8b8541f4e739e9');
INSERT INTO "tags" VALUES('samfo.algorithm_label','rival','21ea9578696a4abb8c8b8541f4e739e9');
INSERT INTO "tags" VALUES('samfo.algorithm_id','f6be2532d13f236bb75a','21ea9578696a4abb8c8b8541f4e739e9');
INSERT INTO "tags" VALUES('samfo.problem_label','f18','21ea9578696a4abb8c8b8541f4e739e9');
INSERT INTO "tags" VALUES('samfo.problem_id','e0c1a261f2b801085cd2','21ea9578696a4abb8c8b8541f4e739e9');
INSERT INTO "tags" VALUES('samfo.imported','elsewhere.csv','21ea9578696a4abb8c8b8541f4e739e9');
INSERT INTO "tags" VALUES('samfo.imported_sha256','cd327352a60d381c59af4c9961a7fa4fa2a26a2ae1d078cc71f476279429f382','21ea9578696a4abb8c8b8541f4e739e9');
INSERT INTO "tags" VALUES('samfo.message','Imported from elsewhere.csv.','21ea9578696a4abb8c8b8541f4e739e9');
INSERT INTO "tags" VALUES('samfo.no_curve','true','21ea9578696a4abb8c8b8541f4e739e9');
INSERT INTO "tags" VALUES('mlflow.runName','rival (imported) on f18, run 0','21ea9578696a4abb8c8b8541f4e739e9');
INSERT INTO "tags" VALUES('samfo.format','1','e2f87c8680434c5eb4247bcb23f2b84d');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','e2f87c8680434c5eb4247bcb23f2b84d');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','e2f87c8680434c5eb4247bcb23f2b84d');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','e2f87c8680434c5eb4247bcb23f2b84d');
INSERT INTO "tags" VALUES('mlflow.user','samfo','e2f87c8680434c5eb4247bcb23f2b84d');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','e2f87c8680434c5eb4247bcb23f2b84d');
INSERT INTO "tags" VALUES('samfo.kind','run','e2f87c8680434c5eb4247bcb23f2b84d');
INSERT INTO "tags" VALUES('samfo.identity','87426ebb967899acb00c-1','e2f87c8680434c5eb4247bcb23f2b84d');
INSERT INTO "tags" VALUES('mlflow.parentRunId','3daa1838a2fd4b2db29f6cfbb2397bbe','e2f87c8680434c5eb4247bcb23f2b84d');
INSERT INTO "tags" VALUES('samfo.group','87426ebb967899acb00c','e2f87c8680434c5eb4247bcb23f2b84d');
INSERT INTO "tags" VALUES('samfo.algorithm_label','rival','e2f87c8680434c5eb4247bcb23f2b84d');
INSERT INTO "tags" VALUES('samfo.algorithm_id','f6be2532d13f236bb75a','e2f87c8680434c5eb4247bcb23f2b84d');
INSERT INTO "tags" VALUES('samfo.problem_label','f18','e2f87c8680434c5eb4247bcb23f2b84d');
INSERT INTO "tags" VALUES('samfo.problem_id','e0c1a261f2b801085cd2','e2f87c8680434c5eb4247bcb23f2b84d');
INSERT INTO "tags" VALUES('samfo.imported','elsewhere.csv','e2f87c8680434c5eb4247bcb23f2b84d');
INSERT INTO "tags" VALUES('samfo.imported_sha256','cd327352a60d381c59af4c9961a7fa4fa2a26a2ae1d078cc71f476279429f382','e2f87c8680434c5eb4247bcb23f2b84d');
INSERT INTO "tags" VALUES('samfo.message','Imported from elsewhere.csv.','e2f87c8680434c5eb4247bcb23f2b84d');
INSERT INTO "tags" VALUES('samfo.no_curve','true','e2f87c8680434c5eb4247bcb23f2b84d');
INSERT INTO "tags" VALUES('mlflow.runName','rival (imported) on f18, run 1','e2f87c8680434c5eb4247bcb23f2b84d');
INSERT INTO "tags" VALUES('samfo.format','1','19ff1b75d21e433887280233c23e2b5e');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','19ff1b75d21e433887280233c23e2b5e');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','19ff1b75d21e433887280233c23e2b5e');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','19ff1b75d21e433887280233c23e2b5e');
INSERT INTO "tags" VALUES('mlflow.user','samfo','19ff1b75d21e433887280233c23e2b5e');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','19ff1b75d21e433887280233c23e2b5e');
INSERT INTO "tags" VALUES('samfo.kind','tuning','19ff1b75d21e433887280233c23e2b5e');
INSERT INTO "tags" VALUES('samfo.group','4837b0277f9fb5a0aac0','19ff1b75d21e433887280233c23e2b5e');
INSERT INTO "tags" VALUES('mlflow.runName','tuning of sa_mfo','19ff1b75d21e433887280233c23e2b5e');
INSERT INTO "tags" VALUES('samfo.format','1','6838dc42bb4d4894866e875ae59ae1c2');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','6838dc42bb4d4894866e875ae59ae1c2');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','6838dc42bb4d4894866e875ae59ae1c2');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','6838dc42bb4d4894866e875ae59ae1c2');
INSERT INTO "tags" VALUES('mlflow.user','samfo','6838dc42bb4d4894866e875ae59ae1c2');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','6838dc42bb4d4894866e875ae59ae1c2');
INSERT INTO "tags" VALUES('samfo.kind','trial','6838dc42bb4d4894866e875ae59ae1c2');
INSERT INTO "tags" VALUES('mlflow.parentRunId','19ff1b75d21e433887280233c23e2b5e','6838dc42bb4d4894866e875ae59ae1c2');
INSERT INTO "tags" VALUES('samfo.state','COMPLETE','6838dc42bb4d4894866e875ae59ae1c2');
INSERT INTO "tags" VALUES('samfo.group','4837b0277f9fb5a0aac0','6838dc42bb4d4894866e875ae59ae1c2');
INSERT INTO "tags" VALUES('mlflow.runName','trial 0','6838dc42bb4d4894866e875ae59ae1c2');
INSERT INTO "tags" VALUES('samfo.format','1','01749fe110f147ea8622bf0b29103bb3');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','01749fe110f147ea8622bf0b29103bb3');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','01749fe110f147ea8622bf0b29103bb3');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','01749fe110f147ea8622bf0b29103bb3');
INSERT INTO "tags" VALUES('mlflow.user','samfo','01749fe110f147ea8622bf0b29103bb3');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','01749fe110f147ea8622bf0b29103bb3');
INSERT INTO "tags" VALUES('samfo.kind','trial','01749fe110f147ea8622bf0b29103bb3');
INSERT INTO "tags" VALUES('mlflow.parentRunId','19ff1b75d21e433887280233c23e2b5e','01749fe110f147ea8622bf0b29103bb3');
INSERT INTO "tags" VALUES('samfo.state','COMPLETE','01749fe110f147ea8622bf0b29103bb3');
INSERT INTO "tags" VALUES('samfo.group','4837b0277f9fb5a0aac0','01749fe110f147ea8622bf0b29103bb3');
INSERT INTO "tags" VALUES('mlflow.runName','trial 1','01749fe110f147ea8622bf0b29103bb3');
INSERT INTO "tags" VALUES('samfo.format','1','86de416fb1554fca9ed482db890082ac');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','86de416fb1554fca9ed482db890082ac');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','86de416fb1554fca9ed482db890082ac');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','86de416fb1554fca9ed482db890082ac');
INSERT INTO "tags" VALUES('mlflow.user','samfo','86de416fb1554fca9ed482db890082ac');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','86de416fb1554fca9ed482db890082ac');
INSERT INTO "tags" VALUES('samfo.kind','trial','86de416fb1554fca9ed482db890082ac');
INSERT INTO "tags" VALUES('mlflow.parentRunId','19ff1b75d21e433887280233c23e2b5e','86de416fb1554fca9ed482db890082ac');
INSERT INTO "tags" VALUES('samfo.state','PRUNED','86de416fb1554fca9ed482db890082ac');
INSERT INTO "tags" VALUES('samfo.group','4837b0277f9fb5a0aac0','86de416fb1554fca9ed482db890082ac');
INSERT INTO "tags" VALUES('mlflow.runName','trial 2','86de416fb1554fca9ed482db890082ac');
INSERT INTO "tags" VALUES('samfo.format','1','2af4aee817c842e1ba2e1f995f1d5dcf');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','2af4aee817c842e1ba2e1f995f1d5dcf');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','2af4aee817c842e1ba2e1f995f1d5dcf');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','2af4aee817c842e1ba2e1f995f1d5dcf');
INSERT INTO "tags" VALUES('mlflow.user','samfo','2af4aee817c842e1ba2e1f995f1d5dcf');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','2af4aee817c842e1ba2e1f995f1d5dcf');
INSERT INTO "tags" VALUES('samfo.kind','trial','2af4aee817c842e1ba2e1f995f1d5dcf');
INSERT INTO "tags" VALUES('mlflow.parentRunId','19ff1b75d21e433887280233c23e2b5e','2af4aee817c842e1ba2e1f995f1d5dcf');
INSERT INTO "tags" VALUES('samfo.state','PRUNED','2af4aee817c842e1ba2e1f995f1d5dcf');
INSERT INTO "tags" VALUES('samfo.group','4837b0277f9fb5a0aac0','2af4aee817c842e1ba2e1f995f1d5dcf');
INSERT INTO "tags" VALUES('mlflow.runName','trial 3','2af4aee817c842e1ba2e1f995f1d5dcf');
INSERT INTO "tags" VALUES('samfo.format','1','62e14f8775844fbebf65aab2e4a158d1');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','62e14f8775844fbebf65aab2e4a158d1');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','62e14f8775844fbebf65aab2e4a158d1');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','62e14f8775844fbebf65aab2e4a158d1');
INSERT INTO "tags" VALUES('mlflow.user','samfo','62e14f8775844fbebf65aab2e4a158d1');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','62e14f8775844fbebf65aab2e4a158d1');
INSERT INTO "tags" VALUES('samfo.kind','trial','62e14f8775844fbebf65aab2e4a158d1');
INSERT INTO "tags" VALUES('mlflow.parentRunId','19ff1b75d21e433887280233c23e2b5e','62e14f8775844fbebf65aab2e4a158d1');
INSERT INTO "tags" VALUES('samfo.state','COMPLETE','62e14f8775844fbebf65aab2e4a158d1');
INSERT INTO "tags" VALUES('samfo.group','4837b0277f9fb5a0aac0','62e14f8775844fbebf65aab2e4a158d1');
INSERT INTO "tags" VALUES('mlflow.runName','trial 4','62e14f8775844fbebf65aab2e4a158d1');
INSERT INTO "tags" VALUES('samfo.format','1','aad907c6a3dc4919bceb1c076274c36f');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','aad907c6a3dc4919bceb1c076274c36f');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','aad907c6a3dc4919bceb1c076274c36f');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','aad907c6a3dc4919bceb1c076274c36f');
INSERT INTO "tags" VALUES('mlflow.user','samfo','aad907c6a3dc4919bceb1c076274c36f');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','aad907c6a3dc4919bceb1c076274c36f');
INSERT INTO "tags" VALUES('samfo.kind','trial','aad907c6a3dc4919bceb1c076274c36f');
INSERT INTO "tags" VALUES('mlflow.parentRunId','19ff1b75d21e433887280233c23e2b5e','aad907c6a3dc4919bceb1c076274c36f');
INSERT INTO "tags" VALUES('samfo.state','COMPLETE','aad907c6a3dc4919bceb1c076274c36f');
INSERT INTO "tags" VALUES('samfo.group','4837b0277f9fb5a0aac0','aad907c6a3dc4919bceb1c076274c36f');
INSERT INTO "tags" VALUES('mlflow.runName','trial 5','aad907c6a3dc4919bceb1c076274c36f');
INSERT INTO "tags" VALUES('samfo.format','1','e2f8c50937064dd58d94c89ed15539de');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','e2f8c50937064dd58d94c89ed15539de');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','e2f8c50937064dd58d94c89ed15539de');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','e2f8c50937064dd58d94c89ed15539de');
INSERT INTO "tags" VALUES('mlflow.user','samfo','e2f8c50937064dd58d94c89ed15539de');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','e2f8c50937064dd58d94c89ed15539de');
INSERT INTO "tags" VALUES('samfo.kind','trial','e2f8c50937064dd58d94c89ed15539de');
INSERT INTO "tags" VALUES('mlflow.parentRunId','19ff1b75d21e433887280233c23e2b5e','e2f8c50937064dd58d94c89ed15539de');
INSERT INTO "tags" VALUES('samfo.state','PRUNED','e2f8c50937064dd58d94c89ed15539de');
INSERT INTO "tags" VALUES('samfo.group','4837b0277f9fb5a0aac0','e2f8c50937064dd58d94c89ed15539de');
INSERT INTO "tags" VALUES('mlflow.runName','trial 6','e2f8c50937064dd58d94c89ed15539de');
INSERT INTO "tags" VALUES('samfo.format','1','a7f2db8461c8416694327885301b0a09');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','a7f2db8461c8416694327885301b0a09');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','a7f2db8461c8416694327885301b0a09');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','a7f2db8461c8416694327885301b0a09');
INSERT INTO "tags" VALUES('mlflow.user','samfo','a7f2db8461c8416694327885301b0a09');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','a7f2db8461c8416694327885301b0a09');
INSERT INTO "tags" VALUES('samfo.kind','trial','a7f2db8461c8416694327885301b0a09');
INSERT INTO "tags" VALUES('mlflow.parentRunId','19ff1b75d21e433887280233c23e2b5e','a7f2db8461c8416694327885301b0a09');
INSERT INTO "tags" VALUES('samfo.state','COMPLETE','a7f2db8461c8416694327885301b0a09');
INSERT INTO "tags" VALUES('samfo.group','4837b0277f9fb5a0aac0','a7f2db8461c8416694327885301b0a09');
INSERT INTO "tags" VALUES('mlflow.runName','trial 7','a7f2db8461c8416694327885301b0a09');
INSERT INTO "tags" VALUES('samfo.format','1','37b6ce6dc82d468f83a6be1537100bec');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','37b6ce6dc82d468f83a6be1537100bec');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','37b6ce6dc82d468f83a6be1537100bec');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','37b6ce6dc82d468f83a6be1537100bec');
INSERT INTO "tags" VALUES('mlflow.user','samfo','37b6ce6dc82d468f83a6be1537100bec');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','37b6ce6dc82d468f83a6be1537100bec');
INSERT INTO "tags" VALUES('samfo.kind','trial','37b6ce6dc82d468f83a6be1537100bec');
INSERT INTO "tags" VALUES('mlflow.parentRunId','19ff1b75d21e433887280233c23e2b5e','37b6ce6dc82d468f83a6be1537100bec');
INSERT INTO "tags" VALUES('samfo.state','COMPLETE','37b6ce6dc82d468f83a6be1537100bec');
INSERT INTO "tags" VALUES('samfo.group','4837b0277f9fb5a0aac0','37b6ce6dc82d468f83a6be1537100bec');
INSERT INTO "tags" VALUES('mlflow.runName','trial 8','37b6ce6dc82d468f83a6be1537100bec');
INSERT INTO "tags" VALUES('samfo.format','1','480954586e974a32853a633a55529073');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','480954586e974a32853a633a55529073');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','480954586e974a32853a633a55529073');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','480954586e974a32853a633a55529073');
INSERT INTO "tags" VALUES('mlflow.user','samfo','480954586e974a32853a633a55529073');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','480954586e974a32853a633a55529073');
INSERT INTO "tags" VALUES('samfo.kind','trial','480954586e974a32853a633a55529073');
INSERT INTO "tags" VALUES('mlflow.parentRunId','19ff1b75d21e433887280233c23e2b5e','480954586e974a32853a633a55529073');
INSERT INTO "tags" VALUES('samfo.state','PRUNED','480954586e974a32853a633a55529073');
INSERT INTO "tags" VALUES('samfo.group','4837b0277f9fb5a0aac0','480954586e974a32853a633a55529073');
INSERT INTO "tags" VALUES('mlflow.runName','trial 9','480954586e974a32853a633a55529073');
INSERT INTO "tags" VALUES('samfo.format','1','eb55d5af147b4962afec7f4ce8158811');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','eb55d5af147b4962afec7f4ce8158811');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','eb55d5af147b4962afec7f4ce8158811');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','eb55d5af147b4962afec7f4ce8158811');
INSERT INTO "tags" VALUES('mlflow.user','samfo','eb55d5af147b4962afec7f4ce8158811');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','eb55d5af147b4962afec7f4ce8158811');
INSERT INTO "tags" VALUES('samfo.kind','trial','eb55d5af147b4962afec7f4ce8158811');
INSERT INTO "tags" VALUES('mlflow.parentRunId','19ff1b75d21e433887280233c23e2b5e','eb55d5af147b4962afec7f4ce8158811');
INSERT INTO "tags" VALUES('samfo.state','COMPLETE','eb55d5af147b4962afec7f4ce8158811');
INSERT INTO "tags" VALUES('samfo.group','4837b0277f9fb5a0aac0','eb55d5af147b4962afec7f4ce8158811');
INSERT INTO "tags" VALUES('mlflow.runName','trial 10','eb55d5af147b4962afec7f4ce8158811');
INSERT INTO "tags" VALUES('samfo.format','1','ac2be63c787c43d1b9fac5d3aa4cac48');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','ac2be63c787c43d1b9fac5d3aa4cac48');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','ac2be63c787c43d1b9fac5d3aa4cac48');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','ac2be63c787c43d1b9fac5d3aa4cac48');
INSERT INTO "tags" VALUES('mlflow.user','samfo','ac2be63c787c43d1b9fac5d3aa4cac48');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','ac2be63c787c43d1b9fac5d3aa4cac48');
INSERT INTO "tags" VALUES('samfo.kind','trial','ac2be63c787c43d1b9fac5d3aa4cac48');
INSERT INTO "tags" VALUES('mlflow.parentRunId','19ff1b75d21e433887280233c23e2b5e','ac2be63c787c43d1b9fac5d3aa4cac48');
INSERT INTO "tags" VALUES('samfo.state','COMPLETE','ac2be63c787c43d1b9fac5d3aa4cac48');
INSERT INTO "tags" VALUES('samfo.group','4837b0277f9fb5a0aac0','ac2be63c787c43d1b9fac5d3aa4cac48');
INSERT INTO "tags" VALUES('mlflow.runName','trial 11','ac2be63c787c43d1b9fac5d3aa4cac48');
INSERT INTO "tags" VALUES('samfo.format','1','6b760b7ea322470aaaa523c91c2fd5ba');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','6b760b7ea322470aaaa523c91c2fd5ba');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','6b760b7ea322470aaaa523c91c2fd5ba');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','6b760b7ea322470aaaa523c91c2fd5ba');
INSERT INTO "tags" VALUES('mlflow.user','samfo','6b760b7ea322470aaaa523c91c2fd5ba');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','6b760b7ea322470aaaa523c91c2fd5ba');
INSERT INTO "tags" VALUES('samfo.kind','trial','6b760b7ea322470aaaa523c91c2fd5ba');
INSERT INTO "tags" VALUES('mlflow.parentRunId','19ff1b75d21e433887280233c23e2b5e','6b760b7ea322470aaaa523c91c2fd5ba');
INSERT INTO "tags" VALUES('samfo.state','COMPLETE','6b760b7ea322470aaaa523c91c2fd5ba');
INSERT INTO "tags" VALUES('samfo.group','4837b0277f9fb5a0aac0','6b760b7ea322470aaaa523c91c2fd5ba');
INSERT INTO "tags" VALUES('mlflow.runName','trial 12','6b760b7ea322470aaaa523c91c2fd5ba');
INSERT INTO "tags" VALUES('samfo.format','1','43abed50bcd243c2a7e47fcd912e37b2');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','43abed50bcd243c2a7e47fcd912e37b2');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','43abed50bcd243c2a7e47fcd912e37b2');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','43abed50bcd243c2a7e47fcd912e37b2');
INSERT INTO "tags" VALUES('mlflow.user','samfo','43abed50bcd243c2a7e47fcd912e37b2');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','43abed50bcd243c2a7e47fcd912e37b2');
INSERT INTO "tags" VALUES('samfo.kind','trial','43abed50bcd243c2a7e47fcd912e37b2');
INSERT INTO "tags" VALUES('mlflow.parentRunId','19ff1b75d21e433887280233c23e2b5e','43abed50bcd243c2a7e47fcd912e37b2');
INSERT INTO "tags" VALUES('samfo.state','PRUNED','43abed50bcd243c2a7e47fcd912e37b2');
INSERT INTO "tags" VALUES('samfo.group','4837b0277f9fb5a0aac0','43abed50bcd243c2a7e47fcd912e37b2');
INSERT INTO "tags" VALUES('mlflow.runName','trial 13','43abed50bcd243c2a7e47fcd912e37b2');
INSERT INTO "tags" VALUES('samfo.format','1','291709d220dd46cb9992f651bd38ca92');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','291709d220dd46cb9992f651bd38ca92');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','291709d220dd46cb9992f651bd38ca92');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','291709d220dd46cb9992f651bd38ca92');
INSERT INTO "tags" VALUES('mlflow.user','samfo','291709d220dd46cb9992f651bd38ca92');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','291709d220dd46cb9992f651bd38ca92');
INSERT INTO "tags" VALUES('samfo.kind','trial','291709d220dd46cb9992f651bd38ca92');
INSERT INTO "tags" VALUES('mlflow.parentRunId','19ff1b75d21e433887280233c23e2b5e','291709d220dd46cb9992f651bd38ca92');
INSERT INTO "tags" VALUES('samfo.state','COMPLETE','291709d220dd46cb9992f651bd38ca92');
INSERT INTO "tags" VALUES('samfo.group','4837b0277f9fb5a0aac0','291709d220dd46cb9992f651bd38ca92');
INSERT INTO "tags" VALUES('mlflow.runName','trial 14','291709d220dd46cb9992f651bd38ca92');
INSERT INTO "tags" VALUES('samfo.format','1','a60f1946d63842bda0d550f7a0fb2be2');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','a60f1946d63842bda0d550f7a0fb2be2');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','a60f1946d63842bda0d550f7a0fb2be2');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','a60f1946d63842bda0d550f7a0fb2be2');
INSERT INTO "tags" VALUES('mlflow.user','samfo','a60f1946d63842bda0d550f7a0fb2be2');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','a60f1946d63842bda0d550f7a0fb2be2');
INSERT INTO "tags" VALUES('samfo.kind','trial','a60f1946d63842bda0d550f7a0fb2be2');
INSERT INTO "tags" VALUES('mlflow.parentRunId','19ff1b75d21e433887280233c23e2b5e','a60f1946d63842bda0d550f7a0fb2be2');
INSERT INTO "tags" VALUES('samfo.state','COMPLETE','a60f1946d63842bda0d550f7a0fb2be2');
INSERT INTO "tags" VALUES('samfo.group','4837b0277f9fb5a0aac0','a60f1946d63842bda0d550f7a0fb2be2');
INSERT INTO "tags" VALUES('mlflow.runName','trial 15','a60f1946d63842bda0d550f7a0fb2be2');
INSERT INTO "tags" VALUES('samfo.format','1','066354319000412e87f0b04dc4086362');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','066354319000412e87f0b04dc4086362');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','066354319000412e87f0b04dc4086362');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','066354319000412e87f0b04dc4086362');
INSERT INTO "tags" VALUES('mlflow.user','samfo','066354319000412e87f0b04dc4086362');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','066354319000412e87f0b04dc4086362');
INSERT INTO "tags" VALUES('samfo.kind','trial','066354319000412e87f0b04dc4086362');
INSERT INTO "tags" VALUES('mlflow.parentRunId','19ff1b75d21e433887280233c23e2b5e','066354319000412e87f0b04dc4086362');
INSERT INTO "tags" VALUES('samfo.state','COMPLETE','066354319000412e87f0b04dc4086362');
INSERT INTO "tags" VALUES('samfo.group','4837b0277f9fb5a0aac0','066354319000412e87f0b04dc4086362');
INSERT INTO "tags" VALUES('mlflow.runName','trial 16','066354319000412e87f0b04dc4086362');
INSERT INTO "tags" VALUES('samfo.format','1','0afaac16a56a4adbb8c068d7d3041db7');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','0afaac16a56a4adbb8c068d7d3041db7');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','0afaac16a56a4adbb8c068d7d3041db7');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','0afaac16a56a4adbb8c068d7d3041db7');
INSERT INTO "tags" VALUES('mlflow.user','samfo','0afaac16a56a4adbb8c068d7d3041db7');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','0afaac16a56a4adbb8c068d7d3041db7');
INSERT INTO "tags" VALUES('samfo.kind','trial','0afaac16a56a4adbb8c068d7d3041db7');
INSERT INTO "tags" VALUES('mlflow.parentRunId','19ff1b75d21e433887280233c23e2b5e','0afaac16a56a4adbb8c068d7d3041db7');
INSERT INTO "tags" VALUES('samfo.state','PRUNED','0afaac16a56a4adbb8c068d7d3041db7');
INSERT INTO "tags" VALUES('samfo.group','4837b0277f9fb5a0aac0','0afaac16a56a4adbb8c068d7d3041db7');
INSERT INTO "tags" VALUES('mlflow.runName','trial 17','0afaac16a56a4adbb8c068d7d3041db7');
INSERT INTO "tags" VALUES('samfo.format','1','890bfa13c11b4f2e8ebe84632a84a21e');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','890bfa13c11b4f2e8ebe84632a84a21e');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','890bfa13c11b4f2e8ebe84632a84a21e');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','890bfa13c11b4f2e8ebe84632a84a21e');
INSERT INTO "tags" VALUES('mlflow.user','samfo','890bfa13c11b4f2e8ebe84632a84a21e');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','890bfa13c11b4f2e8ebe84632a84a21e');
INSERT INTO "tags" VALUES('samfo.kind','trial','890bfa13c11b4f2e8ebe84632a84a21e');
INSERT INTO "tags" VALUES('mlflow.parentRunId','19ff1b75d21e433887280233c23e2b5e','890bfa13c11b4f2e8ebe84632a84a21e');
INSERT INTO "tags" VALUES('samfo.state','COMPLETE','890bfa13c11b4f2e8ebe84632a84a21e');
INSERT INTO "tags" VALUES('samfo.group','4837b0277f9fb5a0aac0','890bfa13c11b4f2e8ebe84632a84a21e');
INSERT INTO "tags" VALUES('mlflow.runName','trial 18','890bfa13c11b4f2e8ebe84632a84a21e');
INSERT INTO "tags" VALUES('samfo.format','1','39a378d7d6e9460bac52d97aecc07cbd');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','39a378d7d6e9460bac52d97aecc07cbd');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','39a378d7d6e9460bac52d97aecc07cbd');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','39a378d7d6e9460bac52d97aecc07cbd');
INSERT INTO "tags" VALUES('mlflow.user','samfo','39a378d7d6e9460bac52d97aecc07cbd');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','39a378d7d6e9460bac52d97aecc07cbd');
INSERT INTO "tags" VALUES('samfo.kind','trial','39a378d7d6e9460bac52d97aecc07cbd');
INSERT INTO "tags" VALUES('mlflow.parentRunId','19ff1b75d21e433887280233c23e2b5e','39a378d7d6e9460bac52d97aecc07cbd');
INSERT INTO "tags" VALUES('samfo.state','PRUNED','39a378d7d6e9460bac52d97aecc07cbd');
INSERT INTO "tags" VALUES('samfo.group','4837b0277f9fb5a0aac0','39a378d7d6e9460bac52d97aecc07cbd');
INSERT INTO "tags" VALUES('mlflow.runName','trial 19','39a378d7d6e9460bac52d97aecc07cbd');
INSERT INTO "tags" VALUES('samfo.format','1','cf020800a1234ce39dffc7144237a180');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','cf020800a1234ce39dffc7144237a180');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','cf020800a1234ce39dffc7144237a180');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','cf020800a1234ce39dffc7144237a180');
INSERT INTO "tags" VALUES('mlflow.user','samfo','cf020800a1234ce39dffc7144237a180');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','cf020800a1234ce39dffc7144237a180');
INSERT INTO "tags" VALUES('samfo.kind','trial','cf020800a1234ce39dffc7144237a180');
INSERT INTO "tags" VALUES('mlflow.parentRunId','19ff1b75d21e433887280233c23e2b5e','cf020800a1234ce39dffc7144237a180');
INSERT INTO "tags" VALUES('samfo.state','PRUNED','cf020800a1234ce39dffc7144237a180');
INSERT INTO "tags" VALUES('samfo.group','4837b0277f9fb5a0aac0','cf020800a1234ce39dffc7144237a180');
INSERT INTO "tags" VALUES('mlflow.runName','trial 20','cf020800a1234ce39dffc7144237a180');
INSERT INTO "tags" VALUES('samfo.format','1','56a2984c60b04b449fbca4581e25e344');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','56a2984c60b04b449fbca4581e25e344');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','56a2984c60b04b449fbca4581e25e344');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','56a2984c60b04b449fbca4581e25e344');
INSERT INTO "tags" VALUES('mlflow.user','samfo','56a2984c60b04b449fbca4581e25e344');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','56a2984c60b04b449fbca4581e25e344');
INSERT INTO "tags" VALUES('samfo.kind','trial','56a2984c60b04b449fbca4581e25e344');
INSERT INTO "tags" VALUES('mlflow.parentRunId','19ff1b75d21e433887280233c23e2b5e','56a2984c60b04b449fbca4581e25e344');
INSERT INTO "tags" VALUES('samfo.state','COMPLETE','56a2984c60b04b449fbca4581e25e344');
INSERT INTO "tags" VALUES('samfo.group','4837b0277f9fb5a0aac0','56a2984c60b04b449fbca4581e25e344');
INSERT INTO "tags" VALUES('mlflow.runName','trial 21','56a2984c60b04b449fbca4581e25e344');
INSERT INTO "tags" VALUES('samfo.format','1','64861fe3ce3342f18031b247c9587d48');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','64861fe3ce3342f18031b247c9587d48');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','64861fe3ce3342f18031b247c9587d48');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','64861fe3ce3342f18031b247c9587d48');
INSERT INTO "tags" VALUES('mlflow.user','samfo','64861fe3ce3342f18031b247c9587d48');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','64861fe3ce3342f18031b247c9587d48');
INSERT INTO "tags" VALUES('samfo.kind','trial','64861fe3ce3342f18031b247c9587d48');
INSERT INTO "tags" VALUES('mlflow.parentRunId','19ff1b75d21e433887280233c23e2b5e','64861fe3ce3342f18031b247c9587d48');
INSERT INTO "tags" VALUES('samfo.state','COMPLETE','64861fe3ce3342f18031b247c9587d48');
INSERT INTO "tags" VALUES('samfo.group','4837b0277f9fb5a0aac0','64861fe3ce3342f18031b247c9587d48');
INSERT INTO "tags" VALUES('mlflow.runName','trial 22','64861fe3ce3342f18031b247c9587d48');
INSERT INTO "tags" VALUES('samfo.format','1','ae5f7b60c5874be18368b746f932595b');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','ae5f7b60c5874be18368b746f932595b');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','ae5f7b60c5874be18368b746f932595b');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','ae5f7b60c5874be18368b746f932595b');
INSERT INTO "tags" VALUES('mlflow.user','samfo','ae5f7b60c5874be18368b746f932595b');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','ae5f7b60c5874be18368b746f932595b');
INSERT INTO "tags" VALUES('samfo.kind','trial','ae5f7b60c5874be18368b746f932595b');
INSERT INTO "tags" VALUES('mlflow.parentRunId','19ff1b75d21e433887280233c23e2b5e','ae5f7b60c5874be18368b746f932595b');
INSERT INTO "tags" VALUES('samfo.state','COMPLETE','ae5f7b60c5874be18368b746f932595b');
INSERT INTO "tags" VALUES('samfo.group','4837b0277f9fb5a0aac0','ae5f7b60c5874be18368b746f932595b');
INSERT INTO "tags" VALUES('mlflow.runName','trial 23','ae5f7b60c5874be18368b746f932595b');
INSERT INTO "tags" VALUES('samfo.format','1','749c326ec8d14737b3807726aaa72cdc');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','749c326ec8d14737b3807726aaa72cdc');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','749c326ec8d14737b3807726aaa72cdc');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','749c326ec8d14737b3807726aaa72cdc');
INSERT INTO "tags" VALUES('mlflow.user','samfo','749c326ec8d14737b3807726aaa72cdc');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','749c326ec8d14737b3807726aaa72cdc');
INSERT INTO "tags" VALUES('samfo.kind','trial','749c326ec8d14737b3807726aaa72cdc');
INSERT INTO "tags" VALUES('mlflow.parentRunId','19ff1b75d21e433887280233c23e2b5e','749c326ec8d14737b3807726aaa72cdc');
INSERT INTO "tags" VALUES('samfo.state','COMPLETE','749c326ec8d14737b3807726aaa72cdc');
INSERT INTO "tags" VALUES('samfo.group','4837b0277f9fb5a0aac0','749c326ec8d14737b3807726aaa72cdc');
INSERT INTO "tags" VALUES('mlflow.runName','trial 24','749c326ec8d14737b3807726aaa72cdc');
INSERT INTO "tags" VALUES('samfo.format','1','8de7af05b77c4671966fc566162997d9');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','8de7af05b77c4671966fc566162997d9');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','8de7af05b77c4671966fc566162997d9');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','8de7af05b77c4671966fc566162997d9');
INSERT INTO "tags" VALUES('mlflow.user','samfo','8de7af05b77c4671966fc566162997d9');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','8de7af05b77c4671966fc566162997d9');
INSERT INTO "tags" VALUES('samfo.kind','trial','8de7af05b77c4671966fc566162997d9');
INSERT INTO "tags" VALUES('mlflow.parentRunId','19ff1b75d21e433887280233c23e2b5e','8de7af05b77c4671966fc566162997d9');
INSERT INTO "tags" VALUES('samfo.state','PRUNED','8de7af05b77c4671966fc566162997d9');
INSERT INTO "tags" VALUES('samfo.group','4837b0277f9fb5a0aac0','8de7af05b77c4671966fc566162997d9');
INSERT INTO "tags" VALUES('mlflow.runName','trial 25','8de7af05b77c4671966fc566162997d9');
INSERT INTO "tags" VALUES('samfo.format','1','d395b084a53b4786a2fef5d46085cacc');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','d395b084a53b4786a2fef5d46085cacc');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','d395b084a53b4786a2fef5d46085cacc');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','d395b084a53b4786a2fef5d46085cacc');
INSERT INTO "tags" VALUES('mlflow.user','samfo','d395b084a53b4786a2fef5d46085cacc');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','d395b084a53b4786a2fef5d46085cacc');
INSERT INTO "tags" VALUES('samfo.kind','trial','d395b084a53b4786a2fef5d46085cacc');
INSERT INTO "tags" VALUES('mlflow.parentRunId','19ff1b75d21e433887280233c23e2b5e','d395b084a53b4786a2fef5d46085cacc');
INSERT INTO "tags" VALUES('samfo.state','PRUNED','d395b084a53b4786a2fef5d46085cacc');
INSERT INTO "tags" VALUES('samfo.group','4837b0277f9fb5a0aac0','d395b084a53b4786a2fef5d46085cacc');
INSERT INTO "tags" VALUES('mlflow.runName','trial 26','d395b084a53b4786a2fef5d46085cacc');
INSERT INTO "tags" VALUES('samfo.format','1','6541d282d60e481887836d72bb7ea5e4');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','6541d282d60e481887836d72bb7ea5e4');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','6541d282d60e481887836d72bb7ea5e4');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','6541d282d60e481887836d72bb7ea5e4');
INSERT INTO "tags" VALUES('mlflow.user','samfo','6541d282d60e481887836d72bb7ea5e4');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','6541d282d60e481887836d72bb7ea5e4');
INSERT INTO "tags" VALUES('samfo.kind','trial','6541d282d60e481887836d72bb7ea5e4');
INSERT INTO "tags" VALUES('mlflow.parentRunId','19ff1b75d21e433887280233c23e2b5e','6541d282d60e481887836d72bb7ea5e4');
INSERT INTO "tags" VALUES('samfo.state','PRUNED','6541d282d60e481887836d72bb7ea5e4');
INSERT INTO "tags" VALUES('samfo.group','4837b0277f9fb5a0aac0','6541d282d60e481887836d72bb7ea5e4');
INSERT INTO "tags" VALUES('mlflow.runName','trial 27','6541d282d60e481887836d72bb7ea5e4');
INSERT INTO "tags" VALUES('samfo.format','1','e3c67115a190489fb68e43dba18dbe02');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','e3c67115a190489fb68e43dba18dbe02');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','e3c67115a190489fb68e43dba18dbe02');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','e3c67115a190489fb68e43dba18dbe02');
INSERT INTO "tags" VALUES('mlflow.user','samfo','e3c67115a190489fb68e43dba18dbe02');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','e3c67115a190489fb68e43dba18dbe02');
INSERT INTO "tags" VALUES('samfo.kind','trial','e3c67115a190489fb68e43dba18dbe02');
INSERT INTO "tags" VALUES('mlflow.parentRunId','19ff1b75d21e433887280233c23e2b5e','e3c67115a190489fb68e43dba18dbe02');
INSERT INTO "tags" VALUES('samfo.state','PRUNED','e3c67115a190489fb68e43dba18dbe02');
INSERT INTO "tags" VALUES('samfo.group','4837b0277f9fb5a0aac0','e3c67115a190489fb68e43dba18dbe02');
INSERT INTO "tags" VALUES('mlflow.runName','trial 28','e3c67115a190489fb68e43dba18dbe02');
INSERT INTO "tags" VALUES('samfo.format','1','7d5ac033639d4664a6ec8647acece9f4');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','7d5ac033639d4664a6ec8647acece9f4');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','7d5ac033639d4664a6ec8647acece9f4');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','7d5ac033639d4664a6ec8647acece9f4');
INSERT INTO "tags" VALUES('mlflow.user','samfo','7d5ac033639d4664a6ec8647acece9f4');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','7d5ac033639d4664a6ec8647acece9f4');
INSERT INTO "tags" VALUES('samfo.kind','trial','7d5ac033639d4664a6ec8647acece9f4');
INSERT INTO "tags" VALUES('mlflow.parentRunId','19ff1b75d21e433887280233c23e2b5e','7d5ac033639d4664a6ec8647acece9f4');
INSERT INTO "tags" VALUES('samfo.state','PRUNED','7d5ac033639d4664a6ec8647acece9f4');
INSERT INTO "tags" VALUES('samfo.group','4837b0277f9fb5a0aac0','7d5ac033639d4664a6ec8647acece9f4');
INSERT INTO "tags" VALUES('mlflow.runName','trial 29','7d5ac033639d4664a6ec8647acece9f4');
INSERT INTO "tags" VALUES('samfo.format','1','211690d3b6b742e687349afb3e0e6d97');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','211690d3b6b742e687349afb3e0e6d97');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','211690d3b6b742e687349afb3e0e6d97');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','211690d3b6b742e687349afb3e0e6d97');
INSERT INTO "tags" VALUES('mlflow.user','samfo','211690d3b6b742e687349afb3e0e6d97');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','211690d3b6b742e687349afb3e0e6d97');
INSERT INTO "tags" VALUES('samfo.kind','trial','211690d3b6b742e687349afb3e0e6d97');
INSERT INTO "tags" VALUES('mlflow.parentRunId','19ff1b75d21e433887280233c23e2b5e','211690d3b6b742e687349afb3e0e6d97');
INSERT INTO "tags" VALUES('samfo.state','PRUNED','211690d3b6b742e687349afb3e0e6d97');
INSERT INTO "tags" VALUES('samfo.group','4837b0277f9fb5a0aac0','211690d3b6b742e687349afb3e0e6d97');
INSERT INTO "tags" VALUES('mlflow.runName','trial 30','211690d3b6b742e687349afb3e0e6d97');
INSERT INTO "tags" VALUES('samfo.format','1','e30217c5e78b4bc4b8a47ab5a69c4e4d');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','e30217c5e78b4bc4b8a47ab5a69c4e4d');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','e30217c5e78b4bc4b8a47ab5a69c4e4d');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','e30217c5e78b4bc4b8a47ab5a69c4e4d');
INSERT INTO "tags" VALUES('mlflow.user','samfo','e30217c5e78b4bc4b8a47ab5a69c4e4d');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','e30217c5e78b4bc4b8a47ab5a69c4e4d');
INSERT INTO "tags" VALUES('samfo.kind','trial','e30217c5e78b4bc4b8a47ab5a69c4e4d');
INSERT INTO "tags" VALUES('mlflow.parentRunId','19ff1b75d21e433887280233c23e2b5e','e30217c5e78b4bc4b8a47ab5a69c4e4d');
INSERT INTO "tags" VALUES('samfo.state','COMPLETE','e30217c5e78b4bc4b8a47ab5a69c4e4d');
INSERT INTO "tags" VALUES('samfo.group','4837b0277f9fb5a0aac0','e30217c5e78b4bc4b8a47ab5a69c4e4d');
INSERT INTO "tags" VALUES('mlflow.runName','trial 31','e30217c5e78b4bc4b8a47ab5a69c4e4d');
INSERT INTO "tags" VALUES('samfo.concluded','1798153827931','19ff1b75d21e433887280233c23e2b5e');
INSERT INTO "tags" VALUES('samfo.verdict','no detectable difference','19ff1b75d21e433887280233c23e2b5e');
INSERT INTO "tags" VALUES('samfo.format','1','cadba64602a641d6a03fe808eeaa8cf3');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','cadba64602a641d6a03fe808eeaa8cf3');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','cadba64602a641d6a03fe808eeaa8cf3');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','cadba64602a641d6a03fe808eeaa8cf3');
INSERT INTO "tags" VALUES('mlflow.user','samfo','cadba64602a641d6a03fe808eeaa8cf3');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','cadba64602a641d6a03fe808eeaa8cf3');
INSERT INTO "tags" VALUES('samfo.kind','source','cadba64602a641d6a03fe808eeaa8cf3');
INSERT INTO "tags" VALUES('samfo.used','1798153895727','cadba64602a641d6a03fe808eeaa8cf3');
INSERT INTO "tags" VALUES('samfo.role','problem','cadba64602a641d6a03fe808eeaa8cf3');
INSERT INTO "tags" VALUES('samfo.name','beam','cadba64602a641d6a03fe808eeaa8cf3');
INSERT INTO "tags" VALUES('samfo.code','ed6e1fa1dca0e2b719f1','cadba64602a641d6a03fe808eeaa8cf3');
INSERT INTO "tags" VALUES('samfo.former_codes','[]','cadba64602a641d6a03fe808eeaa8cf3');
INSERT INTO "tags" VALUES('mlflow.runName','source of beam, ed6e1fa1dca0e2b719f1','cadba64602a641d6a03fe808eeaa8cf3');
INSERT INTO "tags" VALUES('samfo.format','1','035288a800064738a93aa6af2f1df955');
INSERT INTO "tags" VALUES('samfo.version','0.2.0','035288a800064738a93aa6af2f1df955');
INSERT INTO "tags" VALUES('samfo.libraries','python 3.11.2, numpy 2.4.6, numkong 7.8.7, scipy 1.17.1, mlflow 3.18.2, hydra-core 1.3.8, optuna 5.1.0, fcmaes 2.1.0','035288a800064738a93aa6af2f1df955');
INSERT INTO "tags" VALUES('mlflow.source.name','samfo','035288a800064738a93aa6af2f1df955');
INSERT INTO "tags" VALUES('mlflow.user','samfo','035288a800064738a93aa6af2f1df955');
INSERT INTO "tags" VALUES('samfo.writer','machine:1','035288a800064738a93aa6af2f1df955');
INSERT INTO "tags" VALUES('samfo.kind','run','035288a800064738a93aa6af2f1df955');
INSERT INTO "tags" VALUES('samfo.identity','f968d46ab49f06fea1fe-0','035288a800064738a93aa6af2f1df955');
INSERT INTO "tags" VALUES('samfo.group','f968d46ab49f06fea1fe','035288a800064738a93aa6af2f1df955');
INSERT INTO "tags" VALUES('samfo.algorithm_label','sa_mfo[population=4]','035288a800064738a93aa6af2f1df955');
INSERT INTO "tags" VALUES('samfo.algorithm_id','a80ce9da88d6bc3127d6','035288a800064738a93aa6af2f1df955');
INSERT INTO "tags" VALUES('samfo.problem_label','beam','035288a800064738a93aa6af2f1df955');
INSERT INTO "tags" VALUES('samfo.problem_id','8157218923f480d47041','035288a800064738a93aa6af2f1df955');
INSERT INTO "tags" VALUES('samfo.message','RuntimeError: stopped half way. With problem.on_error=skip, the run goes on past such points. Its best point so far is kept, with the value 70.06249.','035288a800064738a93aa6af2f1df955');
INSERT INTO "tags" VALUES('samfo.x','[5.838540945899789, 2.0]','035288a800064738a93aa6af2f1df955');
INSERT INTO "tags" VALUES('samfo.variables','{"width": 5.838540945899789, "ribs": 2}','035288a800064738a93aa6af2f1df955');
INSERT INTO "tags" VALUES('mlflow.runName','sa_mfo[population=4] on beam, seed 0','035288a800064738a93aa6af2f1df955');
CREATE TABLE "trace_info" (
	request_id VARCHAR(50) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	timestamp_ms BIGINT NOT NULL, 
	execution_time_ms BIGINT, 
	status VARCHAR(50) NOT NULL, 
	client_request_id VARCHAR(50), 
	request_preview VARCHAR(1000), 
	response_preview VARCHAR(1000), 
	db_payload_generation INTEGER DEFAULT '0' NOT NULL, trace_name VARCHAR(4096), session_id VARCHAR(250), input_tokens BIGINT, output_tokens BIGINT, total_tokens BIGINT, cache_read_input_tokens BIGINT, cache_creation_input_tokens BIGINT, cache_creation_input_tokens_above_1hr BIGINT, input_cost FLOAT, output_cost FLOAT, total_cost FLOAT,
	CONSTRAINT fk_trace_info_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE,
	CONSTRAINT trace_info_pk PRIMARY KEY (request_id)
);
CREATE TABLE trace_metrics (
	request_id VARCHAR(50) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value FLOAT,
	CONSTRAINT fk_trace_metrics_request_id FOREIGN KEY(request_id) REFERENCES trace_info (request_id) ON DELETE CASCADE,
	CONSTRAINT trace_metrics_pk PRIMARY KEY (request_id, "key")
);
CREATE TABLE "trace_request_metadata" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(8000), 
	request_id VARCHAR(50) NOT NULL,
	CONSTRAINT fk_trace_request_metadata_request_id FOREIGN KEY(request_id) REFERENCES trace_info (request_id) ON DELETE CASCADE,
	CONSTRAINT trace_request_metadata_pk PRIMARY KEY ("key", request_id)
);
CREATE TABLE "trace_tags" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(8000), 
	request_id VARCHAR(50) NOT NULL,
	CONSTRAINT fk_trace_tags_request_id FOREIGN KEY(request_id) REFERENCES trace_info (request_id) ON DELETE CASCADE,
	CONSTRAINT trace_tag_pk PRIMARY KEY ("key", request_id)
);
CREATE TABLE webhook_events (
	webhook_id VARCHAR(256) NOT NULL, 
	entity VARCHAR(50) NOT NULL, 
	action VARCHAR(50) NOT NULL,
	CONSTRAINT webhook_event_pk PRIMARY KEY (webhook_id, entity, action),
	FOREIGN KEY(webhook_id) REFERENCES webhooks (webhook_id) ON DELETE cascade
);
CREATE TABLE "webhooks" (
	webhook_id VARCHAR(256) NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	description VARCHAR(1000), 
	url VARCHAR(500) NOT NULL, 
	status VARCHAR(20) DEFAULT 'ACTIVE' NOT NULL, 
	secret VARCHAR(1000), 
	creation_timestamp BIGINT, 
	last_updated_timestamp BIGINT, 
	deleted_timestamp BIGINT, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL,
	CONSTRAINT webhook_pk PRIMARY KEY (webhook_id)
);
CREATE TABLE workspaces (
	name VARCHAR(63) NOT NULL, 
	description TEXT, 
	default_artifact_root TEXT, trace_archival_location TEXT, trace_archival_retention VARCHAR(32),
	CONSTRAINT workspaces_pk PRIMARY KEY (name)
);
INSERT INTO "workspaces" VALUES('default','Default workspace for legacy resources',NULL,NULL,NULL);
CREATE TRIGGER prevent_secrets_aad_mutation
BEFORE UPDATE ON secrets
FOR EACH ROW
WHEN OLD.secret_id != NEW.secret_id OR OLD.secret_name != NEW.secret_name
BEGIN
    SELECT RAISE(ABORT, 'secret_id and secret_name are immutable (used as AAD in encryption)');
END;
COMMIT;
CREATE INDEX idx_assessment_rollups_lookup ON sql_assessment_daily_rollups (experiment_id, rollup_day, metric_name, grouping_set);
CREATE INDEX idx_assessments_exp_name_valid ON assessments (experiment_id, name, valid);
CREATE INDEX idx_assessments_exp_trace_ts ON assessments (experiment_id, trace_timestamp_ms);
CREATE INDEX idx_assessments_exp_trace_ts_name ON assessments (experiment_id, trace_timestamp_ms, name);
CREATE INDEX idx_budget_policies_target_value ON budget_policies (target_value);
CREATE INDEX idx_budget_policies_workspace ON budget_policies (workspace);
CREATE INDEX idx_endpoints_workspace ON endpoints (workspace);
CREATE INDEX idx_evaluation_datasets_workspace ON evaluation_datasets (workspace);
CREATE INDEX idx_experiments_workspace ON experiments (workspace);
CREATE INDEX idx_experiments_workspace_creation_time ON experiments (workspace, creation_time);
CREATE INDEX idx_guardrail_configs_endpoint_id ON guardrail_configs (endpoint_id);
CREATE INDEX idx_guardrail_configs_guardrail_id ON guardrail_configs (guardrail_id);
CREATE INDEX idx_guardrails_scorer ON guardrails (scorer_id, scorer_version);
CREATE INDEX idx_guardrails_workspace ON guardrails (workspace);
CREATE INDEX idx_mcp_server_versions_latest ON mcp_server_versions (workspace, name, status, version_major DESC, version_minor DESC, version_patch DESC);
CREATE INDEX idx_model_definitions_workspace ON model_definitions (workspace);
CREATE INDEX idx_model_version_tags_workspace_name_version ON model_version_tags (workspace, name, version);
CREATE INDEX idx_registered_model_tags_workspace_name ON registered_model_tags (workspace, name);
CREATE INDEX idx_registered_models_workspace ON registered_models (workspace);
CREATE INDEX idx_secrets_workspace ON secrets (workspace);
CREATE INDEX idx_span_cost_rollups_lookup ON sql_span_cost_daily_rollups (experiment_id, rollup_day, metric_name, grouping_set, model_name, model_provider);
CREATE INDEX idx_spans_cost_exp_time_cover ON spans (experiment_id, start_time_unix_nano);
CREATE INDEX idx_spans_cost_trace_time_cover ON spans (trace_id, start_time_unix_nano);
CREATE INDEX idx_trace_rollups_lookup ON sql_trace_metric_daily_rollups (experiment_id, rollup_day, metric_name, grouping_set, trace_status);
CREATE INDEX idx_webhook_events_action ON webhook_events (action);
CREATE INDEX idx_webhook_events_entity ON webhook_events (entity);
CREATE INDEX idx_webhook_events_entity_action ON webhook_events (entity, action);
CREATE INDEX idx_webhooks_name ON webhooks (name);
CREATE INDEX idx_webhooks_status ON webhooks (status);
CREATE INDEX idx_webhooks_workspace ON webhooks (workspace);
CREATE INDEX index_assessments_assessment_type ON assessments (assessment_type);
CREATE INDEX index_assessments_last_updated_timestamp ON assessments (last_updated_timestamp);
CREATE INDEX index_assessments_run_id_created_timestamp ON assessments (run_id, created_timestamp);
CREATE INDEX index_assessments_trace_id_created_timestamp ON assessments (trace_id, created_timestamp);
CREATE INDEX index_datasets_dataset_uuid ON datasets (dataset_uuid);
CREATE INDEX index_datasets_experiment_id_dataset_source_type ON datasets (experiment_id, dataset_source_type);
CREATE INDEX index_endpoint_model_mappings_endpoint_id ON endpoint_model_mappings (endpoint_id);
CREATE INDEX index_endpoint_model_mappings_model_definition_id ON endpoint_model_mappings (model_definition_id);
CREATE INDEX index_endpoint_tags_endpoint_id ON endpoint_tags (endpoint_id);
CREATE INDEX index_entity_associations_association_id ON entity_associations (association_id);
CREATE INDEX index_entity_associations_reverse_lookup ON entity_associations (destination_type, destination_id, source_type, source_id);
CREATE INDEX index_evaluation_dataset_records_dataset_id ON evaluation_dataset_records (dataset_id);
CREATE INDEX index_evaluation_dataset_tags_dataset_id ON evaluation_dataset_tags (dataset_id);
CREATE INDEX index_evaluation_datasets_created_time ON evaluation_datasets (created_time);
CREATE INDEX index_evaluation_datasets_name ON evaluation_datasets (name);
CREATE INDEX index_inputs_destination_type_destination_id_source_type ON inputs (destination_type, destination_id, source_type);
CREATE INDEX index_inputs_input_uuid ON inputs (input_uuid);
CREATE INDEX index_issue_categories_hash ON issue_categories (category_hash);
CREATE INDEX index_issues_experiment_id ON issues (experiment_id);
CREATE INDEX index_issues_experiment_last_seen ON issues (experiment_id, last_seen_timestamp);
CREATE INDEX index_issues_experiment_updated ON issues (experiment_id, last_updated_timestamp);
CREATE INDEX index_issues_source_run_id ON issues (source_run_id);
CREATE INDEX index_issues_status ON issues (status);
CREATE INDEX index_job_locks_job_id ON job_locks (job_id);
CREATE INDEX index_jobs_name_status_creation_time ON jobs (job_name, workspace, status, creation_time);
CREATE INDEX index_jobs_status_lease_expires_at ON jobs (status, lease_expires_at);
CREATE INDEX index_label_schemas_experiment_id ON label_schemas (experiment_id);
CREATE INDEX index_latest_metrics_run_uuid ON latest_metrics (run_uuid);
CREATE INDEX index_logged_model_metrics_model_id ON logged_model_metrics (model_id);
CREATE INDEX index_metrics_run_uuid ON metrics (run_uuid);
CREATE INDEX index_metrics_run_uuid_key_step ON metrics (run_uuid, "key", step);
CREATE INDEX index_model_definitions_provider ON model_definitions (provider);
CREATE INDEX index_model_definitions_secret_id ON model_definitions (secret_id);
CREATE INDEX index_params_run_uuid ON params (run_uuid);
CREATE INDEX index_review_queue_items_item_id ON review_queue_items (item_id);
CREATE INDEX index_review_queue_items_queue_id_status ON review_queue_items (queue_id, status);
CREATE INDEX index_review_queue_label_schemas_schema_id ON review_queue_label_schemas (schema_id);
CREATE INDEX index_review_queue_users_user_id ON review_queue_users (user_id);
CREATE INDEX index_review_queues_experiment_id ON review_queues (experiment_id);
CREATE INDEX index_scorer_versions_scorer_id ON scorer_versions (scorer_id);
CREATE INDEX index_span_metrics_trace_id_span_id ON span_metrics (trace_id, span_id);
CREATE INDEX index_spans_experiment_id_duration ON spans (experiment_id, duration_ns);
CREATE INDEX index_spans_experiment_id_start_time ON spans (experiment_id, start_time_unix_nano);
CREATE INDEX index_spans_experiment_id_status_type ON spans (experiment_id, status, type);
CREATE INDEX index_spans_experiment_id_type_status ON spans (experiment_id, type, status);
CREATE INDEX index_tags_run_uuid ON tags (run_uuid);
CREATE INDEX index_trace_info_experiment_id_session_id ON trace_info (experiment_id, session_id);
CREATE INDEX index_trace_info_experiment_id_timestamp_ms ON trace_info (experiment_id, timestamp_ms);
CREATE INDEX index_trace_info_timestamp_ms_request_id ON trace_info (timestamp_ms, request_id);
CREATE INDEX index_trace_metrics_request_id ON trace_metrics (request_id);
CREATE INDEX index_trace_request_metadata_request_id ON trace_request_metadata (request_id);
CREATE INDEX index_trace_tags_request_id ON trace_tags (request_id);
CREATE INDEX ix_mcp_access_endpoints_alias ON mcp_access_endpoints (workspace, server_name, server_alias);
CREATE INDEX ix_mcp_access_endpoints_server_name ON mcp_access_endpoints (workspace, server_name);
CREATE INDEX ix_mcp_access_endpoints_version ON mcp_access_endpoints (workspace, server_name, server_version);
CREATE INDEX ix_skill_versions_digest ON skill_versions (workspace, organization, name, digest);
CREATE INDEX ix_skill_versions_latest_lookup ON skill_versions (workspace, organization, name, status, version);
CREATE UNIQUE INDEX index_scorers_experiment_id_scorer_name ON scorers (experiment_id, scorer_name);
CREATE UNIQUE INDEX unique_endpoint_model_linkage_mapping ON endpoint_model_mappings (endpoint_id, model_definition_id, linkage_type);
