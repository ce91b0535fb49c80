BEGIN TRANSACTION;
CREATE TABLE analyses (
    id INTEGER NOT NULL,
    grammar_id INTEGER NOT NULL,
    morph_id INTEGER NOT NULL,
    lemma TEXT NOT NULL,
    cat TEXT NOT NULL,
    written_id INTEGER,
    resolved_id INTEGER,
    PRIMARY KEY (id),
    FOREIGN KEY(morph_id) REFERENCES morphs (id),
    FOREIGN KEY(written_id) REFERENCES structures (id)
);
INSERT INTO "analyses" VALUES(1,1,1,'dormir','v',28,27);
INSERT INTO "analyses" VALUES(2,1,2,'Yves','pn',30,29);
CREATE TABLE anchors (
    id INTEGER NOT NULL,
    grammar_id INTEGER NOT NULL,
    lemma_id INTEGER NOT NULL,
    kind TEXT NOT NULL,
    target TEXT NOT NULL,
    family_id INTEGER,
    tree_id INTEGER,
    node TEXT,
    templates_id INTEGER,
    filter_id INTEGER,
    PRIMARY KEY (id),
    FOREIGN KEY(lemma_id) REFERENCES lemmas (id),
    FOREIGN KEY(family_id) REFERENCES families (id),
    FOREIGN KEY(tree_id) REFERENCES trees (id),
    FOREIGN KEY(templates_id) REFERENCES structures (id),
    FOREIGN KEY(filter_id) REFERENCES structures (id)
);
INSERT INTO "anchors" VALUES(1,1,1,'family','t0',1,NULL,NULL,25,NULL);
INSERT INTO "anchors" VALUES(2,1,2,'tree','np',NULL,5,NULL,26,NULL);
CREATE TABLE atoll_schema (
    version INTEGER NOT NULL,
    PRIMARY KEY (version)
);
INSERT INTO "atoll_schema" VALUES(1);
CREATE TABLE class_uses (
    id INTEGER NOT NULL,
    grammar_id INTEGER NOT NULL,
    class_id INTEGER NOT NULL,
    kind TEXT NOT NULL,
    class TEXT NOT NULL,
    PRIMARY KEY (id),
    FOREIGN KEY(class_id) REFERENCES classes (id)
);
CREATE TABLE classes (
    id INTEGER NOT NULL,
    grammar_id INTEGER NOT NULL,
    name TEXT NOT NULL,
    PRIMARY KEY (id),
    FOREIGN KEY(grammar_id) REFERENCES grammars (id)
);
CREATE TABLE coanchor_words (
    id INTEGER NOT NULL,
    grammar_id INTEGER NOT NULL,
    coanchor_id INTEGER NOT NULL,
    word TEXT NOT NULL,
    PRIMARY KEY (id),
    FOREIGN KEY(coanchor_id) REFERENCES coanchors (id)
);
CREATE TABLE coanchors (
    id INTEGER NOT NULL,
    grammar_id INTEGER NOT NULL,
    anchor_id INTEGER NOT NULL,
    node TEXT,
    cat TEXT NOT NULL,
    is_lemma BOOLEAN NOT NULL,
    PRIMARY KEY (id),
    FOREIGN KEY(anchor_id) REFERENCES anchors (id)
);
CREATE TABLE deriv_positions (
    id INTEGER NOT NULL,
    forest_id INTEGER NOT NULL,
    deriv_id INTEGER NOT NULL,
    position INTEGER NOT NULL,
    PRIMARY KEY (id),
    FOREIGN KEY(forest_id) REFERENCES forests (id),
    FOREIGN KEY(deriv_id) REFERENCES derivs (id)
);
INSERT INTO "deriv_positions" VALUES(1,1,1,1);
INSERT INTO "deriv_positions" VALUES(2,1,2,0);
CREATE TABLE derivs (
    id INTEGER NOT NULL,
    forest_id INTEGER NOT NULL,
    op_id INTEGER NOT NULL,
    tree TEXT NOT NULL,
    anchor TEXT,
    is_useful BOOLEAN NOT NULL,
    PRIMARY KEY (id),
    FOREIGN KEY(forest_id) REFERENCES forests (id),
    FOREIGN KEY(op_id) REFERENCES ops (id)
);
INSERT INTO "derivs" VALUES(1,1,1,'t0','dort',1);
INSERT INTO "derivs" VALUES(2,1,2,'np','Yves',1);
CREATE TABLE entries (
    id INTEGER NOT NULL,
    grammar_id INTEGER NOT NULL,
    analysis_id INTEGER NOT NULL,
    lemma_id INTEGER NOT NULL,
    PRIMARY KEY (id)
);
INSERT INTO "entries" VALUES(1,1,1,1);
INSERT INTO "entries" VALUES(2,1,2,2);
CREATE TABLE equations (
    id INTEGER NOT NULL,
    grammar_id INTEGER NOT NULL,
    tree_id INTEGER,
    template_id INTEGER,
    anchor_id INTEGER,
    node TEXT,
    side TEXT NOT NULL,
    path TEXT NOT NULL,
    value TEXT,
    variable TEXT,
    structure_id INTEGER,
    other_node TEXT,
    other_side TEXT,
    other_path TEXT,
    PRIMARY KEY (id),
    FOREIGN KEY(grammar_id) REFERENCES grammars (id),
    FOREIGN KEY(tree_id) REFERENCES trees (id),
    FOREIGN KEY(template_id) REFERENCES templates (id),
    FOREIGN KEY(anchor_id) REFERENCES anchors (id),
    FOREIGN KEY(structure_id) REFERENCES structures (id)
);
INSERT INTO "equations" VALUES(1,1,NULL,1,NULL,NULL,'top','agr num','sing',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "equations" VALUES(2,1,NULL,2,NULL,NULL,'top','agr gen','m',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "equations" VALUES(3,1,NULL,3,NULL,NULL,'top','agr pers','3',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "equations" VALUES(4,1,NULL,4,NULL,NULL,'top','voy','-',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "equations" VALUES(5,1,NULL,5,NULL,'np_','bot','hum','+',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "equations" VALUES(6,1,NULL,6,NULL,NULL,'top','aux','avoir',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "equations" VALUES(7,1,NULL,NULL,NULL,NULL,'top','mode','ind',NULL,NULL,NULL,NULL,NULL);
CREATE TABLE families (
    id INTEGER NOT NULL,
    grammar_id INTEGER NOT NULL,
    name TEXT NOT NULL,
    is_group BOOLEAN NOT NULL,
    description TEXT NOT NULL,
    PRIMARY KEY (id),
    FOREIGN KEY(grammar_id) REFERENCES grammars (id)
);
INSERT INTO "families" VALUES(1,1,'t0',0,'Intransitive verbs.');
INSERT INTO "families" VALUES(2,1,'nouns',1,'Noun phrases. The entry of a noun says at the root whether it is human.');
CREATE TABLE family_includes (
    id INTEGER NOT NULL,
    grammar_id INTEGER NOT NULL,
    family_id INTEGER NOT NULL,
    tree TEXT NOT NULL,
    PRIMARY KEY (id),
    FOREIGN KEY(family_id) REFERENCES families (id)
);
CREATE TABLE family_members (
    id INTEGER NOT NULL,
    grammar_id INTEGER NOT NULL,
    family_id INTEGER NOT NULL,
    tree_id INTEGER NOT NULL,
    PRIMARY KEY (id),
    FOREIGN KEY(family_id) REFERENCES families (id),
    FOREIGN KEY(tree_id) REFERENCES trees (id)
);
INSERT INTO "family_members" VALUES(1,1,1,1);
INSERT INTO "family_members" VALUES(2,1,1,2);
INSERT INTO "family_members" VALUES(3,1,1,3);
INSERT INTO "family_members" VALUES(4,1,1,4);
INSERT INTO "family_members" VALUES(5,1,2,5);
CREATE TABLE features (
    id INTEGER NOT NULL,
    grammar_id INTEGER NOT NULL,
    structure_id INTEGER NOT NULL,
    path TEXT NOT NULL,
    kind TEXT NOT NULL,
    value TEXT,
    variable TEXT,
    PRIMARY KEY (id),
    FOREIGN KEY(structure_id) REFERENCES structures (id)
);
INSERT INTO "features" VALUES(1,1,1,'mode','atom','ind','1');
INSERT INTO "features" VALUES(2,1,1,'mode','or','subj','1');
INSERT INTO "features" VALUES(3,1,1,'punct','atom','-',NULL);
INSERT INTO "features" VALUES(4,1,1,'voy','variable',NULL,'2');
INSERT INTO "features" VALUES(5,1,1,'wh','atom','-',NULL);
INSERT INTO "features" VALUES(6,1,2,'agr','variable',NULL,'3');
INSERT INTO "features" VALUES(7,1,2,'case','atom','nom',NULL);
INSERT INTO "features" VALUES(8,1,2,'det','atom','le',NULL);
INSERT INTO "features" VALUES(9,1,2,'det','or','plain',NULL);
INSERT INTO "features" VALUES(10,1,2,'elide','variable',NULL,'4');
INSERT INTO "features" VALUES(11,1,2,'voy','variable',NULL,'2');
INSERT INTO "features" VALUES(12,1,2,'wh','atom','-',NULL);
INSERT INTO "features" VALUES(13,1,3,'agr','variable',NULL,'3');
INSERT INTO "features" VALUES(14,1,3,'mode','atom','ind','1');
INSERT INTO "features" VALUES(15,1,3,'mode','or','subj','1');
INSERT INTO "features" VALUES(16,1,3,'voy','variable',NULL,'4');
INSERT INTO "features" VALUES(17,1,4,'obj','structure',NULL,NULL);
INSERT INTO "features" VALUES(18,1,4,'obj gen','atom','m',NULL);
INSERT INTO "features" VALUES(19,1,4,'obj num','atom','sing',NULL);
INSERT INTO "features" VALUES(20,1,5,'mode','variable',NULL,'mode');
INSERT INTO "features" VALUES(21,1,5,'wh','atom','-',NULL);
INSERT INTO "features" VALUES(22,1,5,'punct','atom','-',NULL);
INSERT INTO "features" VALUES(23,1,5,'voy','variable',NULL,'start');
INSERT INTO "features" VALUES(24,1,6,'case','atom','nom',NULL);
INSERT INTO "features" VALUES(25,1,6,'wh','atom','-',NULL);
INSERT INTO "features" VALUES(26,1,6,'det','atom','plain',NULL);
INSERT INTO "features" VALUES(27,1,6,'det','or','le',NULL);
INSERT INTO "features" VALUES(28,1,6,'agr','variable',NULL,'agr');
INSERT INTO "features" VALUES(29,1,6,'voy','variable',NULL,'start');
INSERT INTO "features" VALUES(30,1,6,'elide','variable',NULL,'voy');
INSERT INTO "features" VALUES(31,1,7,'mode','atom','ind','mode');
INSERT INTO "features" VALUES(32,1,7,'mode','or','subj','mode');
INSERT INTO "features" VALUES(33,1,7,'agr','variable',NULL,'agr');
INSERT INTO "features" VALUES(34,1,7,'voy','variable',NULL,'voy');
INSERT INTO "features" VALUES(35,1,8,'agr','variable',NULL,'1');
INSERT INTO "features" VALUES(36,1,8,'det','variable',NULL,'2');
INSERT INTO "features" VALUES(37,1,8,'hum','variable',NULL,'3');
INSERT INTO "features" VALUES(38,1,8,'voy','variable',NULL,'4');
INSERT INTO "features" VALUES(39,1,8,'wh','atom','-',NULL);
INSERT INTO "features" VALUES(40,1,9,'agr','variable',NULL,'1');
INSERT INTO "features" VALUES(41,1,9,'case','atom','obl',NULL);
INSERT INTO "features" VALUES(42,1,9,'det','variable',NULL,'2');
INSERT INTO "features" VALUES(43,1,9,'hum','variable',NULL,'3');
INSERT INTO "features" VALUES(44,1,9,'voy','variable',NULL,'4');
INSERT INTO "features" VALUES(45,1,9,'wh','atom','-',NULL);
INSERT INTO "features" VALUES(46,1,10,'case','atom','nom',NULL);
INSERT INTO "features" VALUES(47,1,11,'agr','variable',NULL,'1');
INSERT INTO "features" VALUES(48,1,11,'mode','atom','ind',NULL);
INSERT INTO "features" VALUES(49,1,12,'wh','atom','-',NULL);
INSERT INTO "features" VALUES(50,1,12,'agr','variable',NULL,'agr');
INSERT INTO "features" VALUES(51,1,12,'det','variable',NULL,'det');
INSERT INTO "features" VALUES(52,1,12,'voy','variable',NULL,'first');
INSERT INTO "features" VALUES(53,1,12,'hum','variable',NULL,'hum');
INSERT INTO "features" VALUES(54,1,13,'case','atom','obl',NULL);
INSERT INTO "features" VALUES(55,1,13,'wh','atom','-',NULL);
INSERT INTO "features" VALUES(56,1,13,'agr','variable',NULL,'agr');
INSERT INTO "features" VALUES(57,1,13,'det','variable',NULL,'det');
INSERT INTO "features" VALUES(58,1,13,'voy','variable',NULL,'first');
INSERT INTO "features" VALUES(59,1,13,'hum','variable',NULL,'hum');
INSERT INTO "features" VALUES(60,1,14,'mode','atom','ind',NULL);
INSERT INTO "features" VALUES(61,1,14,'agr','variable',NULL,'agr');
INSERT INTO "features" VALUES(62,1,15,'mode','atom','ind',NULL);
INSERT INTO "features" VALUES(63,1,15,'punct','atom','-',NULL);
INSERT INTO "features" VALUES(64,1,15,'wh','atom','+',NULL);
INSERT INTO "features" VALUES(65,1,16,'agr','variable',NULL,'1');
INSERT INTO "features" VALUES(66,1,16,'case','atom','nom',NULL);
INSERT INTO "features" VALUES(67,1,16,'det','atom','le',NULL);
INSERT INTO "features" VALUES(68,1,16,'det','or','plain',NULL);
INSERT INTO "features" VALUES(69,1,16,'wh','atom','+',NULL);
INSERT INTO "features" VALUES(70,1,17,'mode','atom','ind',NULL);
INSERT INTO "features" VALUES(71,1,17,'wh','atom','+',NULL);
INSERT INTO "features" VALUES(72,1,17,'punct','atom','-',NULL);
INSERT INTO "features" VALUES(73,1,18,'case','atom','nom',NULL);
INSERT INTO "features" VALUES(74,1,18,'wh','atom','+',NULL);
INSERT INTO "features" VALUES(75,1,18,'det','atom','plain',NULL);
INSERT INTO "features" VALUES(76,1,18,'det','or','le',NULL);
INSERT INTO "features" VALUES(77,1,18,'agr','variable',NULL,'agr');
INSERT INTO "features" VALUES(78,1,19,'agr','variable',NULL,'1');
INSERT INTO "features" VALUES(79,1,19,'mode','atom','inf',NULL);
INSERT INTO "features" VALUES(80,1,20,'mode','atom','inf',NULL);
INSERT INTO "features" VALUES(81,1,20,'agr','variable',NULL,'agr');
INSERT INTO "features" VALUES(82,1,21,'agr','variable',NULL,'1');
INSERT INTO "features" VALUES(83,1,21,'det','atom','plain',NULL);
INSERT INTO "features" VALUES(84,1,21,'voy','variable',NULL,'2');
INSERT INTO "features" VALUES(85,1,21,'wh','atom','-',NULL);
INSERT INTO "features" VALUES(86,1,22,'agr','variable',NULL,'1');
INSERT INTO "features" VALUES(87,1,22,'voy','variable',NULL,'2');
INSERT INTO "features" VALUES(88,1,23,'agr','variable',NULL,'agr');
INSERT INTO "features" VALUES(89,1,23,'voy','variable',NULL,'voy');
INSERT INTO "features" VALUES(90,1,23,'det','atom','plain',NULL);
INSERT INTO "features" VALUES(91,1,23,'wh','atom','-',NULL);
INSERT INTO "features" VALUES(92,1,24,'agr','variable',NULL,'agr');
INSERT INTO "features" VALUES(93,1,24,'voy','variable',NULL,'voy');
INSERT INTO "features" VALUES(94,1,25,'','template','#avoir',NULL);
INSERT INTO "features" VALUES(95,1,26,'','template','#human',NULL);
INSERT INTO "features" VALUES(96,1,27,'agr','structure',NULL,NULL);
INSERT INTO "features" VALUES(97,1,27,'agr num','atom','sing',NULL);
INSERT INTO "features" VALUES(98,1,27,'agr pers','atom','3',NULL);
INSERT INTO "features" VALUES(99,1,27,'mode','atom','ind',NULL);
INSERT INTO "features" VALUES(100,1,27,'voy','atom','-',NULL);
INSERT INTO "features" VALUES(101,1,28,'','template','@3sg',NULL);
INSERT INTO "features" VALUES(102,1,28,'','template','@consonant',NULL);
INSERT INTO "features" VALUES(103,1,28,'mode','atom','ind',NULL);
INSERT INTO "features" VALUES(104,1,29,'agr','structure',NULL,NULL);
INSERT INTO "features" VALUES(105,1,29,'agr gen','atom','m',NULL);
INSERT INTO "features" VALUES(106,1,29,'agr num','atom','sing',NULL);
INSERT INTO "features" VALUES(107,1,29,'agr pers','atom','3',NULL);
INSERT INTO "features" VALUES(108,1,30,'','template','@3sg',NULL);
INSERT INTO "features" VALUES(109,1,30,'','template','@m',NULL);
CREATE TABLE forests (
    id INTEGER NOT NULL,
    treebank_id INTEGER NOT NULL,
    number INTEGER NOT NULL,
    name TEXT NOT NULL,
    sentence TEXT NOT NULL,
    parser TEXT NOT NULL,
    derivations BIGINT,
    derivations_text TEXT NOT NULL,
    marked TEXT,
    PRIMARY KEY (id),
    FOREIGN KEY(treebank_id) REFERENCES treebanks (id)
);
INSERT INTO "forests" VALUES(1,1,1,'1','Yves dort','ftag',1,'1',NULL);
CREATE TABLE grammars (
    id INTEGER NOT NULL,
    name TEXT NOT NULL,
    title TEXT NOT NULL,
    axiom TEXT,
    description TEXT NOT NULL,
    PRIMARY KEY (id)
);
INSERT INTO "grammars" VALUES(1,'french','french','s','A small grammar of French, written for Atoll.
A verb''s tree is named FAMILY[-pass][-REALIZATION...]. The family lists the complements, which are
numbered from 1; the subject of the active is 0. Each argument that is not in its canonical place
adds rel (relativized), wh (questioned), cl (clitic), inf (the empty subject of an infinitive) or
no (left out), with its number: tn1pn2-pass-no0-rel1 is "le livre qui est donné à Sabine".');
CREATE TABLE lemmas (
    id INTEGER NOT NULL,
    grammar_id INTEGER NOT NULL,
    name TEXT NOT NULL,
    cat TEXT NOT NULL,
    is_default BOOLEAN NOT NULL,
    description TEXT NOT NULL,
    PRIMARY KEY (id),
    FOREIGN KEY(grammar_id) REFERENCES grammars (id)
);
INSERT INTO "lemmas" VALUES(1,1,'dormir','v',0,'');
INSERT INTO "lemmas" VALUES(2,1,'Yves','pn',0,'');
CREATE TABLE marks (
    id INTEGER NOT NULL,
    forest_id INTEGER NOT NULL,
    deriv_id INTEGER NOT NULL,
    opref_id INTEGER,
    PRIMARY KEY (id),
    FOREIGN KEY(forest_id) REFERENCES forests (id),
    FOREIGN KEY(deriv_id) REFERENCES derivs (id),
    FOREIGN KEY(opref_id) REFERENCES oprefs (id)
);
CREATE TABLE morphs (
    id INTEGER NOT NULL,
    grammar_id INTEGER NOT NULL,
    word TEXT NOT NULL,
    is_implied BOOLEAN NOT NULL,
    description TEXT NOT NULL,
    PRIMARY KEY (id),
    FOREIGN KEY(grammar_id) REFERENCES grammars (id)
);
INSERT INTO "morphs" VALUES(1,1,'dort',0,'');
INSERT INTO "morphs" VALUES(2,1,'Yves',0,'Both "que Yves" and "qu''Yves" are written, so the form leaves voy open.');
CREATE TABLE nodes (
    id INTEGER NOT NULL,
    grammar_id INTEGER NOT NULL,
    tree_id INTEGER NOT NULL,
    parent_id INTEGER,
    position INTEGER NOT NULL,
    address TEXT NOT NULL,
    depth INTEGER NOT NULL,
    last_id INTEGER NOT NULL,
    name TEXT,
    cat TEXT NOT NULL,
    type TEXT NOT NULL,
    adjunction TEXT NOT NULL,
    word TEXT,
    PRIMARY KEY (id),
    FOREIGN KEY(tree_id) REFERENCES trees (id),
    FOREIGN KEY(parent_id) REFERENCES nodes (id)
);
INSERT INTO "nodes" VALUES(1,1,1,NULL,0,'0',0,4,'s_','s','std','yes',NULL);
INSERT INTO "nodes" VALUES(2,1,1,1,1,'1',1,2,'np_0','np','subst','no',NULL);
INSERT INTO "nodes" VALUES(3,1,1,1,2,'2',1,4,'vp_','vp','std','yes',NULL);
INSERT INTO "nodes" VALUES(4,1,1,3,1,'2.1',2,4,'v_','v','anchor','yes',NULL);
INSERT INTO "nodes" VALUES(5,1,2,NULL,0,'0',0,10,'np_r','np','std','yes',NULL);
INSERT INTO "nodes" VALUES(6,1,2,5,1,'1',1,6,'np_0','np','foot','no',NULL);
INSERT INTO "nodes" VALUES(7,1,2,5,2,'2',1,10,'s_','s','std','no',NULL);
INSERT INTO "nodes" VALUES(8,1,2,7,1,'2.1',2,8,'rel_','rel','subst','no',NULL);
INSERT INTO "nodes" VALUES(9,1,2,7,2,'2.2',2,10,'vp_','vp','std','yes',NULL);
INSERT INTO "nodes" VALUES(10,1,2,9,1,'2.2.1',3,10,'v_','v','anchor','yes',NULL);
INSERT INTO "nodes" VALUES(11,1,3,NULL,0,'0',0,14,'s_','s','std','yes',NULL);
INSERT INTO "nodes" VALUES(12,1,3,11,1,'1',1,12,'np_0','np','subst','no',NULL);
INSERT INTO "nodes" VALUES(13,1,3,11,2,'2',1,14,'vp_','vp','std','yes',NULL);
INSERT INTO "nodes" VALUES(14,1,3,13,1,'2.1',2,14,'v_','v','anchor','yes',NULL);
INSERT INTO "nodes" VALUES(15,1,4,NULL,0,'0',0,19,'s_','s','std','no',NULL);
INSERT INTO "nodes" VALUES(16,1,4,15,1,'1',1,17,'np_0','np','std','no',NULL);
INSERT INTO "nodes" VALUES(17,1,4,16,1,'1.1',2,17,NULL,'ε','empty','no',NULL);
INSERT INTO "nodes" VALUES(18,1,4,15,2,'2',1,19,'vp_','vp','std','yes',NULL);
INSERT INTO "nodes" VALUES(19,1,4,18,1,'2.1',2,19,'v_','v','anchor','yes',NULL);
INSERT INTO "nodes" VALUES(20,1,5,NULL,0,'0',0,21,'np_','np','std','yes',NULL);
INSERT INTO "nodes" VALUES(21,1,5,20,1,'1',1,21,'pn_','pn','anchor','no',NULL);
CREATE TABLE notes (
    id INTEGER NOT NULL,
    grammar_id INTEGER NOT NULL,
    code TEXT NOT NULL,
    severity TEXT NOT NULL,
    message TEXT NOT NULL,
    file TEXT,
    line INTEGER,
    col INTEGER,
    tree TEXT,
    lemma TEXT,
    word TEXT,
    PRIMARY KEY (id),
    FOREIGN KEY(grammar_id) REFERENCES grammars (id)
);
CREATE TABLE op_features (
    id INTEGER NOT NULL,
    forest_id INTEGER NOT NULL,
    op_id INTEGER NOT NULL,
    path TEXT NOT NULL,
    kind TEXT NOT NULL,
    value TEXT,
    variable TEXT,
    PRIMARY KEY (id),
    FOREIGN KEY(forest_id) REFERENCES forests (id),
    FOREIGN KEY(op_id) REFERENCES ops (id)
);
INSERT INTO "op_features" VALUES(1,1,1,'top','structure',NULL,NULL);
INSERT INTO "op_features" VALUES(2,1,1,'top mode','atom','ind',NULL);
INSERT INTO "op_features" VALUES(3,1,1,'top wh','atom','-',NULL);
INSERT INTO "op_features" VALUES(4,1,2,'top','structure',NULL,NULL);
INSERT INTO "op_features" VALUES(5,1,2,'top det','atom','plain',NULL);
INSERT INTO "op_features" VALUES(6,1,2,'top wh','atom','-',NULL);
CREATE TABLE oprefs (
    id INTEGER NOT NULL,
    forest_id INTEGER NOT NULL,
    site_id INTEGER NOT NULL,
    op TEXT NOT NULL,
    op_id INTEGER,
    PRIMARY KEY (id),
    FOREIGN KEY(forest_id) REFERENCES forests (id),
    FOREIGN KEY(site_id) REFERENCES sites (id),
    FOREIGN KEY(op_id) REFERENCES ops (id)
);
INSERT INTO "oprefs" VALUES(1,1,1,'2',2);
CREATE TABLE ops (
    id INTEGER NOT NULL,
    forest_id INTEGER NOT NULL,
    name TEXT NOT NULL,
    type TEXT NOT NULL,
    cat TEXT NOT NULL,
    span_start INTEGER,
    span_end INTEGER,
    foot_start INTEGER,
    foot_end INTEGER,
    PRIMARY KEY (id),
    FOREIGN KEY(forest_id) REFERENCES forests (id)
);
INSERT INTO "ops" VALUES(1,1,'1','subst','s',0,2,NULL,NULL);
INSERT INTO "ops" VALUES(2,1,'2','subst','np',0,1,NULL,NULL);
CREATE TABLE payloads (
    id INTEGER NOT NULL,
    grammar_id INTEGER NOT NULL,
    tree_id INTEGER,
    node_id INTEGER,
    lemma_id INTEGER,
    anchor_id INTEGER,
    kind TEXT NOT NULL,
    content TEXT NOT NULL,
    PRIMARY KEY (id),
    FOREIGN KEY(grammar_id) REFERENCES grammars (id),
    FOREIGN KEY(tree_id) REFERENCES trees (id),
    FOREIGN KEY(node_id) REFERENCES nodes (id),
    FOREIGN KEY(lemma_id) REFERENCES lemmas (id),
    FOREIGN KEY(anchor_id) REFERENCES anchors (id)
);
CREATE TABLE pos_map (
    id INTEGER NOT NULL,
    grammar_id INTEGER NOT NULL,
    lexicon_cat TEXT NOT NULL,
    morph_cat TEXT,
    PRIMARY KEY (id),
    FOREIGN KEY(grammar_id) REFERENCES grammars (id)
);
CREATE TABLE roots (
    id INTEGER NOT NULL,
    forest_id INTEGER NOT NULL,
    op TEXT NOT NULL,
    PRIMARY KEY (id),
    FOREIGN KEY(forest_id) REFERENCES forests (id)
);
INSERT INTO "roots" VALUES(1,1,'1');
CREATE TABLE sides (
    id INTEGER NOT NULL,
    grammar_id INTEGER NOT NULL,
    node_id INTEGER NOT NULL,
    side TEXT NOT NULL,
    written_id INTEGER,
    resolved_id INTEGER,
    PRIMARY KEY (id),
    FOREIGN KEY(node_id) REFERENCES nodes (id),
    FOREIGN KEY(written_id) REFERENCES structures (id)
);
INSERT INTO "sides" VALUES(1,1,1,'bot',5,1);
INSERT INTO "sides" VALUES(2,1,2,'top',6,2);
INSERT INTO "sides" VALUES(3,1,4,'top',7,3);
INSERT INTO "sides" VALUES(4,1,4,'bot',4,4);
INSERT INTO "sides" VALUES(5,1,5,'bot',12,8);
INSERT INTO "sides" VALUES(6,1,6,'top',13,9);
INSERT INTO "sides" VALUES(7,1,8,'top',10,10);
INSERT INTO "sides" VALUES(8,1,10,'top',14,11);
INSERT INTO "sides" VALUES(9,1,10,'bot',4,4);
INSERT INTO "sides" VALUES(10,1,11,'bot',17,15);
INSERT INTO "sides" VALUES(11,1,12,'top',18,16);
INSERT INTO "sides" VALUES(12,1,14,'top',14,11);
INSERT INTO "sides" VALUES(13,1,14,'bot',4,4);
INSERT INTO "sides" VALUES(14,1,15,'bot',20,19);
INSERT INTO "sides" VALUES(15,1,19,'top',20,19);
INSERT INTO "sides" VALUES(16,1,19,'bot',4,4);
INSERT INTO "sides" VALUES(17,1,20,'bot',23,21);
INSERT INTO "sides" VALUES(18,1,21,'top',24,22);
CREATE TABLE sites (
    id INTEGER NOT NULL,
    forest_id INTEGER NOT NULL,
    deriv_id INTEGER NOT NULL,
    node TEXT NOT NULL,
    PRIMARY KEY (id),
    FOREIGN KEY(forest_id) REFERENCES forests (id),
    FOREIGN KEY(deriv_id) REFERENCES derivs (id)
);
INSERT INTO "sites" VALUES(1,1,1,'np_0');
CREATE TABLE structures (
    id INTEGER NOT NULL,
    grammar_id INTEGER NOT NULL,
    PRIMARY KEY (id),
    FOREIGN KEY(grammar_id) REFERENCES grammars (id)
);
INSERT INTO "structures" VALUES(1,1);
INSERT INTO "structures" VALUES(2,1);
INSERT INTO "structures" VALUES(3,1);
INSERT INTO "structures" VALUES(4,1);
INSERT INTO "structures" VALUES(5,1);
INSERT INTO "structures" VALUES(6,1);
INSERT INTO "structures" VALUES(7,1);
INSERT INTO "structures" VALUES(8,1);
INSERT INTO "structures" VALUES(9,1);
INSERT INTO "structures" VALUES(10,1);
INSERT INTO "structures" VALUES(11,1);
INSERT INTO "structures" VALUES(12,1);
INSERT INTO "structures" VALUES(13,1);
INSERT INTO "structures" VALUES(14,1);
INSERT INTO "structures" VALUES(15,1);
INSERT INTO "structures" VALUES(16,1);
INSERT INTO "structures" VALUES(17,1);
INSERT INTO "structures" VALUES(18,1);
INSERT INTO "structures" VALUES(19,1);
INSERT INTO "structures" VALUES(20,1);
INSERT INTO "structures" VALUES(21,1);
INSERT INTO "structures" VALUES(22,1);
INSERT INTO "structures" VALUES(23,1);
INSERT INTO "structures" VALUES(24,1);
INSERT INTO "structures" VALUES(25,1);
INSERT INTO "structures" VALUES(26,1);
INSERT INTO "structures" VALUES(27,1);
INSERT INTO "structures" VALUES(28,1);
INSERT INTO "structures" VALUES(29,1);
INSERT INTO "structures" VALUES(30,1);
CREATE TABLE template_uses (
    id INTEGER NOT NULL,
    grammar_id INTEGER NOT NULL,
    template_id INTEGER NOT NULL,
    template TEXT NOT NULL,
    PRIMARY KEY (id),
    FOREIGN KEY(template_id) REFERENCES templates (id)
);
INSERT INTO "template_uses" VALUES(1,1,3,'@sg');
CREATE TABLE templates (
    id INTEGER NOT NULL,
    grammar_id INTEGER NOT NULL,
    name TEXT NOT NULL,
    description TEXT NOT NULL,
    PRIMARY KEY (id),
    FOREIGN KEY(grammar_id) REFERENCES grammars (id)
);
INSERT INTO "templates" VALUES(1,1,'@sg','Templates in @ describe inflected forms.');
INSERT INTO "templates" VALUES(2,1,'@m','');
INSERT INTO "templates" VALUES(3,1,'@3sg','');
INSERT INTO "templates" VALUES(4,1,'@consonant','');
INSERT INTO "templates" VALUES(5,1,'#human','Templates in # describe lexical entries.');
INSERT INTO "templates" VALUES(6,1,'#avoir','The auxiliary of the compound tenses.');
CREATE TABLE tokens (
    id INTEGER NOT NULL,
    forest_id INTEGER NOT NULL,
    position INTEGER NOT NULL,
    word TEXT,
    tag TEXT,
    PRIMARY KEY (id),
    FOREIGN KEY(forest_id) REFERENCES forests (id)
);
INSERT INTO "tokens" VALUES(1,1,0,'Yves',NULL);
INSERT INTO "tokens" VALUES(2,1,1,'dort',NULL);
CREATE TABLE tree_classes (
    id INTEGER NOT NULL,
    grammar_id INTEGER NOT NULL,
    tree_id INTEGER NOT NULL,
    class TEXT NOT NULL,
    PRIMARY KEY (id),
    FOREIGN KEY(tree_id) REFERENCES trees (id)
);
CREATE TABLE tree_dimensions (
    id INTEGER NOT NULL,
    grammar_id INTEGER NOT NULL,
    tree_id INTEGER NOT NULL,
    dimension TEXT NOT NULL,
    argument TEXT,
    value TEXT NOT NULL,
    PRIMARY KEY (id),
    FOREIGN KEY(tree_id) REFERENCES trees (id)
);
INSERT INTO "tree_dimensions" VALUES(1,1,1,'subcategorization',NULL,'t0');
INSERT INTO "tree_dimensions" VALUES(2,1,1,'redistribution',NULL,'none');
INSERT INTO "tree_dimensions" VALUES(3,1,1,'realization','subject','canonical');
INSERT INTO "tree_dimensions" VALUES(4,1,2,'subcategorization',NULL,'t0');
INSERT INTO "tree_dimensions" VALUES(5,1,2,'redistribution',NULL,'none');
INSERT INTO "tree_dimensions" VALUES(6,1,2,'realization','subject','relativized');
INSERT INTO "tree_dimensions" VALUES(7,1,3,'subcategorization',NULL,'t0');
INSERT INTO "tree_dimensions" VALUES(8,1,3,'redistribution',NULL,'none');
INSERT INTO "tree_dimensions" VALUES(9,1,3,'realization','subject','questioned');
INSERT INTO "tree_dimensions" VALUES(10,1,4,'subcategorization',NULL,'t0');
INSERT INTO "tree_dimensions" VALUES(11,1,4,'redistribution',NULL,'none');
INSERT INTO "tree_dimensions" VALUES(12,1,4,'realization','subject','infinitive');
INSERT INTO "tree_dimensions" VALUES(13,1,5,'other',NULL,'np');
CREATE TABLE treebanks (
    id INTEGER NOT NULL,
    name TEXT NOT NULL,
    PRIMARY KEY (id)
);
INSERT INTO "treebanks" VALUES(1,'treebank');
CREATE TABLE trees (
    id INTEGER NOT NULL,
    grammar_id INTEGER NOT NULL,
    family_id INTEGER NOT NULL,
    name TEXT NOT NULL,
    type TEXT NOT NULL,
    interface_id INTEGER,
    description TEXT NOT NULL,
    PRIMARY KEY (id),
    FOREIGN KEY(family_id) REFERENCES families (id),
    FOREIGN KEY(interface_id) REFERENCES structures (id)
);
INSERT INTO "trees" VALUES(1,1,1,'t0','initial',NULL,'Active, canonical: Yves dort');
INSERT INTO "trees" VALUES(2,1,1,'t0-rel0','auxiliary',NULL,'Active, relativized subject: le chat qui dort');
INSERT INTO "trees" VALUES(3,1,1,'t0-wh0','initial',NULL,'Active, questioned subject: qui dort ?');
INSERT INTO "trees" VALUES(4,1,1,'t0-inf0','initial',NULL,'Active, empty subject: Yves veut dormir');
INSERT INTO "trees" VALUES(5,1,2,'np','initial',NULL,'A proper name: Yves');
CREATE INDEX atoll_structures_grammar_id ON structures (grammar_id);
CREATE INDEX atoll_features_grammar_id ON features (grammar_id);
CREATE INDEX atoll_features_structure_id ON features (structure_id);
CREATE INDEX atoll_templates_grammar_id ON templates (grammar_id);
CREATE INDEX atoll_templates_name ON templates (name);
CREATE INDEX atoll_template_uses_grammar_id ON template_uses (grammar_id);
CREATE INDEX atoll_template_uses_template_id ON template_uses (template_id);
CREATE INDEX atoll_families_grammar_id ON families (grammar_id);
CREATE INDEX atoll_family_includes_family_id ON family_includes (family_id);
CREATE INDEX atoll_family_includes_grammar_id ON family_includes (grammar_id);
CREATE INDEX atoll_trees_family_id ON trees (family_id);
CREATE INDEX atoll_trees_grammar_id ON trees (grammar_id);
CREATE INDEX atoll_trees_interface_id ON trees (interface_id) WHERE interface_id IS NOT NULL;
CREATE INDEX atoll_trees_name ON trees (name);
CREATE INDEX atoll_family_members_family_id ON family_members (family_id);
CREATE INDEX atoll_family_members_grammar_id ON family_members (grammar_id);
CREATE INDEX atoll_family_members_tree_id ON family_members (tree_id);
CREATE INDEX atoll_tree_classes_grammar_id ON tree_classes (grammar_id);
CREATE INDEX atoll_tree_classes_tree_id ON tree_classes (tree_id);
CREATE INDEX atoll_tree_dimensions_grammar_id ON tree_dimensions (grammar_id);
CREATE INDEX atoll_tree_dimensions_tree_id ON tree_dimensions (tree_id);
CREATE INDEX atoll_nodes_grammar_id ON nodes (grammar_id);
CREATE INDEX atoll_nodes_parent_id ON nodes (parent_id) WHERE parent_id IS NOT NULL;
CREATE INDEX atoll_nodes_tree_id ON nodes (tree_id);
CREATE INDEX atoll_sides_grammar_id ON sides (grammar_id);
CREATE INDEX atoll_sides_node_id ON sides (node_id);
CREATE INDEX atoll_sides_resolved_id ON sides (resolved_id) WHERE resolved_id IS NOT NULL;
CREATE INDEX atoll_sides_written_id ON sides (written_id) WHERE written_id IS NOT NULL;
CREATE INDEX atoll_lemmas_grammar_id ON lemmas (grammar_id);
CREATE INDEX atoll_lemmas_name ON lemmas (name);
CREATE INDEX atoll_anchors_family_id ON anchors (family_id) WHERE family_id IS NOT NULL;
CREATE INDEX atoll_anchors_filter_id ON anchors (filter_id) WHERE filter_id IS NOT NULL;
CREATE INDEX atoll_anchors_grammar_id ON anchors (grammar_id);
CREATE INDEX atoll_anchors_lemma_id ON anchors (lemma_id);
CREATE INDEX atoll_anchors_templates_id ON anchors (templates_id) WHERE templates_id IS NOT NULL;
CREATE INDEX atoll_anchors_tree_id ON anchors (tree_id) WHERE tree_id IS NOT NULL;
CREATE INDEX atoll_coanchors_anchor_id ON coanchors (anchor_id);
CREATE INDEX atoll_coanchors_grammar_id ON coanchors (grammar_id);
CREATE INDEX atoll_coanchor_words_coanchor_id ON coanchor_words (coanchor_id);
CREATE INDEX atoll_coanchor_words_grammar_id ON coanchor_words (grammar_id);
CREATE INDEX atoll_morphs_grammar_id ON morphs (grammar_id);
CREATE INDEX atoll_morphs_word ON morphs (word);
CREATE INDEX atoll_analyses_grammar_id ON analyses (grammar_id);
CREATE INDEX atoll_analyses_lemma ON analyses (lemma);
CREATE INDEX atoll_analyses_morph_id ON analyses (morph_id);
CREATE INDEX atoll_analyses_resolved_id ON analyses (resolved_id) WHERE resolved_id IS NOT NULL;
CREATE INDEX atoll_analyses_written_id ON analyses (written_id) WHERE written_id IS NOT NULL;
CREATE INDEX atoll_entries_analysis_id ON entries (analysis_id);
CREATE INDEX atoll_entries_grammar_id ON entries (grammar_id);
CREATE INDEX atoll_entries_lemma_id ON entries (lemma_id);
CREATE INDEX atoll_pos_map_grammar_id ON pos_map (grammar_id);
CREATE INDEX atoll_equations_anchor_id ON equations (anchor_id) WHERE anchor_id IS NOT NULL;
CREATE INDEX atoll_equations_grammar_id ON equations (grammar_id);
CREATE INDEX atoll_equations_structure_id ON equations (structure_id) WHERE structure_id IS NOT NULL;
CREATE INDEX atoll_equations_template_id ON equations (template_id) WHERE template_id IS NOT NULL;
CREATE INDEX atoll_equations_tree_id ON equations (tree_id) WHERE tree_id IS NOT NULL;
CREATE INDEX atoll_classes_grammar_id ON classes (grammar_id);
CREATE INDEX atoll_class_uses_class_id ON class_uses (class_id);
CREATE INDEX atoll_class_uses_grammar_id ON class_uses (grammar_id);
CREATE INDEX atoll_payloads_anchor_id ON payloads (anchor_id) WHERE anchor_id IS NOT NULL;
CREATE INDEX atoll_payloads_grammar_id ON payloads (grammar_id);
CREATE INDEX atoll_payloads_lemma_id ON payloads (lemma_id) WHERE lemma_id IS NOT NULL;
CREATE INDEX atoll_payloads_node_id ON payloads (node_id) WHERE node_id IS NOT NULL;
CREATE INDEX atoll_payloads_tree_id ON payloads (tree_id) WHERE tree_id IS NOT NULL;
CREATE INDEX atoll_notes_grammar_id ON notes (grammar_id);
CREATE INDEX atoll_forests_treebank_id ON forests (treebank_id);
CREATE INDEX atoll_tokens_forest_id ON tokens (forest_id);
CREATE INDEX atoll_tokens_word ON tokens (word);
CREATE INDEX atoll_ops_forest_id ON ops (forest_id);
CREATE INDEX atoll_op_features_forest_id ON op_features (forest_id);
CREATE INDEX atoll_op_features_op_id ON op_features (op_id);
CREATE INDEX atoll_roots_forest_id ON roots (forest_id);
CREATE INDEX atoll_derivs_forest_id ON derivs (forest_id);
CREATE INDEX atoll_derivs_op_id ON derivs (op_id);
CREATE INDEX atoll_deriv_positions_deriv_id ON deriv_positions (deriv_id);
CREATE INDEX atoll_deriv_positions_forest_id ON deriv_positions (forest_id);
CREATE INDEX atoll_sites_deriv_id ON sites (deriv_id);
CREATE INDEX atoll_sites_forest_id ON sites (forest_id);
CREATE INDEX atoll_oprefs_forest_id ON oprefs (forest_id);
CREATE INDEX atoll_oprefs_op_id ON oprefs (op_id) WHERE op_id IS NOT NULL;
CREATE INDEX atoll_oprefs_site_id ON oprefs (site_id);
CREATE INDEX atoll_marks_deriv_id ON marks (deriv_id);
CREATE INDEX atoll_marks_forest_id ON marks (forest_id);
CREATE INDEX atoll_marks_opref_id ON marks (opref_id) WHERE opref_id IS NOT NULL;
CREATE VIEW word_trees AS
    SELECT g.name AS grammar, m.word, an.lemma, l.cat, f.name AS family, t.name AS tree,
        l.is_default, an.id AS analysis_id, a.id AS anchor_id, t.id AS tree_id
    FROM morphs m
    JOIN grammars g ON g.id = m.grammar_id
    JOIN analyses an ON an.morph_id = m.id
    JOIN entries e ON e.analysis_id = an.id
    JOIN lemmas l ON l.id = e.lemma_id
    JOIN anchors a ON a.lemma_id = l.id
    LEFT JOIN family_members fm ON fm.family_id = a.family_id
    JOIN trees t ON t.id = COALESCE(a.tree_id, fm.tree_id)
    JOIN families f ON f.id = COALESCE(a.family_id, t.family_id);
CREATE VIEW lemma_trees AS
    SELECT g.name AS grammar, l.name AS lemma, l.cat, f.name AS family, t.name AS tree,
        l.is_default, a.id AS anchor_id, t.id AS tree_id
    FROM lemmas l
    JOIN grammars g ON g.id = l.grammar_id
    JOIN anchors a ON a.lemma_id = l.id
    LEFT JOIN family_members fm ON fm.family_id = a.family_id
    JOIN trees t ON t.id = COALESCE(a.tree_id, fm.tree_id)
    JOIN families f ON f.id = COALESCE(a.family_id, t.family_id);
CREATE VIEW word_features AS
    SELECT g.name AS grammar, m.word, an.lemma, an.cat, x.path, x.value, x.variable,
        an.id AS analysis_id
    FROM morphs m
    JOIN grammars g ON g.id = m.grammar_id
    JOIN analyses an ON an.morph_id = m.id
    JOIN features x ON x.structure_id = an.resolved_id
    WHERE (x.value IS NOT NULL OR x.variable IS NOT NULL);
CREATE VIEW word_hypertags AS
    SELECT DISTINCT g.name AS grammar, m.word, an.lemma, l.cat, d.dimension, d.argument, d.value
    FROM morphs m
    JOIN grammars g ON g.id = m.grammar_id
    JOIN analyses an ON an.morph_id = m.id
    JOIN entries e ON e.analysis_id = an.id
    JOIN lemmas l ON l.id = e.lemma_id
    JOIN anchors a ON a.lemma_id = l.id
    LEFT JOIN family_members fm ON fm.family_id = a.family_id
    JOIN tree_dimensions d ON d.tree_id = COALESCE(a.tree_id, fm.tree_id);
CREATE VIEW anchor_templates AS
    SELECT g.name AS grammar, l.name AS lemma, l.cat, a.target, x.value AS template,
        a.id AS anchor_id
    FROM lemmas l
    JOIN grammars g ON g.id = l.grammar_id
    JOIN anchors a ON a.lemma_id = l.id
    JOIN features x ON x.structure_id = a.templates_id;
CREATE VIEW tree_nodes AS
    SELECT g.name AS grammar, f.name AS family, t.name AS tree, n.name AS node, n.address,
        n.cat, n.type, n.adjunction, n.word, t.id AS tree_id, n.id AS node_id
    FROM trees t
    JOIN grammars g ON g.id = t.grammar_id
    JOIN families f ON f.id = t.family_id
    JOIN nodes n ON n.tree_id = t.id;
CREATE VIEW tree_features AS
    SELECT g.name AS grammar, f.name AS family, t.name AS tree, n.name AS node, n.address,
        n.cat, n.type, s.side, x.path, x.value, x.variable, t.id AS tree_id, n.id AS node_id
    FROM trees t
    JOIN grammars g ON g.id = t.grammar_id
    JOIN families f ON f.id = t.family_id
    JOIN nodes n ON n.tree_id = t.id
    JOIN sides s ON s.node_id = n.id
    JOIN features x ON x.structure_id = s.resolved_id
    WHERE (x.value IS NOT NULL OR x.variable IS NOT NULL);
CREATE VIEW dominance AS
    SELECT g.name AS grammar, f.name AS family, t.name AS tree,
        n.name AS ancestor, n.cat AS ancestor_cat, n.address AS ancestor_address,
        d.name AS descendant, d.cat AS descendant_cat, d.address AS descendant_address,
        d.type AS descendant_type, d.depth - n.depth AS distance,
        t.id AS tree_id, n.id AS ancestor_id, d.id AS descendant_id
    FROM trees t
    JOIN grammars g ON g.id = t.grammar_id
    JOIN families f ON f.id = t.family_id
    JOIN nodes n ON n.tree_id = t.id
    JOIN nodes d ON d.tree_id = n.tree_id AND d.id > n.id AND d.id <= n.last_id;
CREATE VIEW forest_trees AS
    SELECT b.name AS treebank, f.number, f.sentence, o.type AS operation, d.tree, d.anchor,
        o.span_start, o.span_end,
        EXISTS (SELECT 1 FROM marks k WHERE k.deriv_id = d.id) AS marked,
        f.id AS forest_id, d.id AS deriv_id
    FROM forests f
    JOIN treebanks b ON b.id = f.treebank_id
    JOIN ops o ON o.forest_id = f.id
    JOIN derivs d ON d.op_id = o.id
    WHERE d.is_useful;
CREATE VIEW attachments AS
    SELECT b.name AS treebank, f.number, f.sentence, o.type AS operation, d.tree, d.anchor,
        h.tree AS host_tree, h.anchor AS host_anchor, s.node,
        EXISTS (SELECT 1 FROM marks k WHERE k.deriv_id = d.id AND k.opref_id = r.id) AS marked,
        f.id AS forest_id, d.id AS deriv_id, h.id AS host_id
    FROM forests f
    JOIN treebanks b ON b.id = f.treebank_id
    JOIN derivs h ON h.forest_id = f.id
    JOIN sites s ON s.deriv_id = h.id
    JOIN oprefs r ON r.site_id = s.id
    JOIN ops o ON o.id = r.op_id
    JOIN derivs d ON d.op_id = o.id
    WHERE h.is_useful AND d.is_useful;
COMMIT;
