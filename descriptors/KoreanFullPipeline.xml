<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
    <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
    <primitive>false</primitive>
    <delegateAnalysisEngineSpecifiers>
        <delegateAnalysisEngine key="KoreanSegmenter">
            <import location="KoreanSegmenter.xml"/>
        </delegateAnalysisEngine>
        <delegateAnalysisEngine key="KoreanMorphAnalyzer">
            <import location="KoreanMorphAnalyzer.xml"/>
        </delegateAnalysisEngine>
        <delegateAnalysisEngine key="KoreanPosRefiner">
            <import location="KoreanPosRefiner.xml"/>
        </delegateAnalysisEngine>
        <delegateAnalysisEngine key="KoreanDependencyParser">
            <import location="KoreanDependencyParser.xml"/>
        </delegateAnalysisEngine>
        <delegateAnalysisEngine key="KoreanNamedEntityRecognizer">
            <import location="KoreanNamedEntityRecognizer.xml"/>
        </delegateAnalysisEngine>
        <delegateAnalysisEngine key="KoreanChunker">
            <import location="KoreanChunker.xml"/>
        </delegateAnalysisEngine>
        <delegateAnalysisEngine key="KoreanCaseFrameAnnotator">
            <import location="KoreanCaseFrameAnnotator.xml"/>
        </delegateAnalysisEngine>
        <delegateAnalysisEngine key="KoreanConstituencyParser">
            <import location="KoreanConstituencyParser.xml"/>
        </delegateAnalysisEngine>
    </delegateAnalysisEngineSpecifiers>
    <analysisEngineMetaData>
        <name>Madi Korean Full Pipeline</name>
        <description>From raw Korean text to trees, entities, noun phrases, who did what and phrase structure.</description>
        <vendor>Madi</vendor>
        <configurationParameters>
            <configurationParameter>
                <name>ConstituentMappingLocation</name>
                <description>A file that maps labels to constituent subtypes, in place of the shipped one.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>KoreanConstituencyParser/ConstituentMappingLocation</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>DependencyMappingLocation</name>
                <description>A file that maps relations to dependency subtypes, in place of the shipped one.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>KoreanDependencyParser/DependencyMappingLocation</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>NamedEntityMappingLocation</name>
                <description>A file that maps types of entities to NamedEntity subtypes, in place of the shipped one.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>KoreanNamedEntityRecognizer/NamedEntityMappingLocation</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>POSMappingLocation</name>
                <description>A file that maps tags to POS subtypes, in place of the shipped one.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>KoreanMorphAnalyzer/POSMappingLocation</parameter>
                    <parameter>KoreanDependencyParser/POSMappingLocation</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>caseModelLocation</name>
                <description>A model from madi train cases, in place of the shipped one.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>KoreanCaseFrameAnnotator/caseModelLocation</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>constituencyModelLocation</name>
                <description>A model to use in place of the shipped one: a path, a file: URL or classpath:/….</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>KoreanConstituencyParser/modelLocation</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>constituencyVariant</name>
                <description>The method, by its name on the command line. If unset, that of the model, or convert.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>KoreanConstituencyParser/modelVariant</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>correctTypos</name>
                <description>Whether a misspelt word gets the morphemes and lemma of the right spelling.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>KoreanMorphAnalyzer/correctTypos</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>entityModelLocation</name>
                <description>An entity model to use in place of the shipped one: a path, a file: URL or classpath:/….</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>KoreanNamedEntityRecognizer/modelLocation</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>framesModelLocation</name>
                <description>Case frames to use in place of the shipped ones: a path, a file: URL or classpath:/….</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>KoreanCaseFrameAnnotator/modelLocation</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>granularity</name>
                <description>How far to merge: none, punc, merg, cont or func. Each level includes the earlier ones.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>KoreanPosRefiner/granularity</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>joinTokens</name>
                <description>Whether the tokens that one user entry spans are replaced by one token.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>KoreanMorphAnalyzer/joinTokens</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>language</name>
                <description>Set to ko to analyse every document as Korean. Otherwise a document that is marked as another language is left alone.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>KoreanSegmenter/language</parameter>
                    <parameter>KoreanMorphAnalyzer/language</parameter>
                    <parameter>KoreanPosRefiner/language</parameter>
                    <parameter>KoreanDependencyParser/language</parameter>
                    <parameter>KoreanNamedEntityRecognizer/language</parameter>
                    <parameter>KoreanChunker/language</parameter>
                    <parameter>KoreanCaseFrameAnnotator/language</parameter>
                    <parameter>KoreanConstituencyParser/language</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>lemmaStyle</name>
                <description>What a lemma holds: dictionary (먹다) or ud (먹+었+다).</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>KoreanMorphAnalyzer/lemmaStyle</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>mappingEnabled</name>
                <description>Whether annotations get subtypes, such as POS_NOUN and NSUBJ.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>KoreanMorphAnalyzer/mappingEnabled</parameter>
                    <parameter>KoreanDependencyParser/mappingEnabled</parameter>
                    <parameter>KoreanNamedEntityRecognizer/mappingEnabled</parameter>
                    <parameter>KoreanConstituencyParser/mappingEnabled</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>modelVariant</name>
                <description>The parser or scheme to use, by its name on the command line. If unset, the default.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>KoreanDependencyParser/modelVariant</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>morphModelLocation</name>
                <description>A morphology model to use in place of the shipped one: a path, a file: URL or classpath:/….</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>KoreanMorphAnalyzer/modelLocation</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>nullSubjects</name>
                <description>Whether the PennTree shows each dropped subject, as (NP_SBJ (-NONE- *pro*)).</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>KoreanConstituencyParser/nullSubjects</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>parserModelLocation</name>
                <description>A parser model to use in place of the shipped one: a path, a file: URL or classpath:/….</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>KoreanDependencyParser/modelLocation</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>parserWritePOS</name>
                <description>Whether a parser that predicts universal tags, as those of UD do, replaces each POS that it disagrees with.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>KoreanDependencyParser/writePOS</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>printTagSet</name>
                <description>Whether to log the tag sets, at level INFO, when the engines start.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>KoreanMorphAnalyzer/printTagSet</parameter>
                    <parameter>KoreanDependencyParser/printTagSet</parameter>
                    <parameter>KoreanConstituencyParser/printTagSet</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>segmenterModelLocation</name>
                <description>A segmenter model to use in place of the shipped one: a path, a file: URL or classpath:/….</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>KoreanSegmenter/modelLocation</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>strictZoning</name>
                <description>Whether to leave out the text that lies in no zone.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>KoreanSegmenter/strictZoning</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>typoTableLocation</name>
                <description>A table of typos to use in place of the shipped one.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>KoreanMorphAnalyzer/typoTableLocation</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>userDictionaryEncoding</name>
                <description>The encoding of the user dictionaries. If unset, that of each is detected.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>KoreanSegmenter/userDictionaryEncoding</parameter>
                    <parameter>KoreanMorphAnalyzer/userDictionaryEncoding</parameter>
                    <parameter>KoreanNamedEntityRecognizer/userDictionaryEncoding</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>userDictionaryLocation</name>
                <description>A user dictionary, for each engine that takes one.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>KoreanSegmenter/userDictionaryLocation</parameter>
                    <parameter>KoreanMorphAnalyzer/userDictionaryLocation</parameter>
                    <parameter>KoreanNamedEntityRecognizer/userDictionaryLocation</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>userDictionaryLocations</name>
                <description>Several user dictionaries, for each engine that takes them.</description>
                <type>String</type>
                <multiValued>true</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>KoreanSegmenter/userDictionaryLocations</parameter>
                    <parameter>KoreanMorphAnalyzer/userDictionaryLocations</parameter>
                    <parameter>KoreanNamedEntityRecognizer/userDictionaryLocations</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>writeLemma</name>
                <description>Whether to write a lemma for each token.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>KoreanMorphAnalyzer/writeLemma</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>writePOS</name>
                <description>Whether to write a POS for each token.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>KoreanMorphAnalyzer/writePOS</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>writePennTree</name>
                <description>Whether to write a PennTree too. Its leaves are morphemes; those of constituents are tokens.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>KoreanConstituencyParser/writePennTree</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>writeSentence</name>
                <description>Whether to write sentences. If not, and the document has some, only they are tokenised.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>KoreanSegmenter/writeSentence</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>writeToken</name>
                <description>Whether to write tokens and eojeols.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>KoreanSegmenter/writeToken</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>zoneTypes</name>
                <description>The annotation types, with their subtypes, whose edges no sentence crosses.</description>
                <type>String</type>
                <multiValued>true</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>KoreanSegmenter/zoneTypes</parameter>
                </overrides>
            </configurationParameter>
        </configurationParameters>
        <configurationParameterSettings/>
        <flowConstraints>
            <fixedFlow>
                <node>KoreanSegmenter</node>
                <node>KoreanMorphAnalyzer</node>
                <node>KoreanPosRefiner</node>
                <node>KoreanDependencyParser</node>
                <node>KoreanNamedEntityRecognizer</node>
                <node>KoreanChunker</node>
                <node>KoreanCaseFrameAnnotator</node>
                <node>KoreanConstituencyParser</node>
            </fixedFlow>
        </flowConstraints>
        <capabilities>
            <capability>
                <inputs/>
                <outputs>
                    <type>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence</type>
                    <type>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</type>
                    <type>org.madinlp.uima.type.Eojeol</type>
                    <type>org.madinlp.uima.type.KoreanMorpheme</type>
                    <type>de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS</type>
                    <type>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma</type>
                    <type>de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagsetDescription</type>
                    <type>org.madinlp.uima.type.RefinedMorpheme</type>
                    <type>de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency</type>
                    <type>de.tudarmstadt.ukp.dkpro.core.api.ner.type.NamedEntity</type>
                    <type>org.madinlp.uima.type.EntityValue</type>
                    <type>de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.Chunk</type>
                    <type>de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemPred</type>
                    <type>de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemArg</type>
                    <type>org.madinlp.uima.type.KoreanEvent</type>
                    <type>org.madinlp.uima.type.ArgumentPhrase</type>
                    <type>de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent</type>
                    <type>de.tudarmstadt.ukp.dkpro.core.api.syntax.type.PennTree</type>
                </outputs>
                <languagesSupported>
                    <language>ko</language>
                </languagesSupported>
            </capability>
        </capabilities>
        <operationalProperties>
            <modifiesCas>true</modifiesCas>
            <multipleDeploymentAllowed>true</multipleDeploymentAllowed>
            <outputsNewCASes>false</outputsNewCASes>
        </operationalProperties>
    </analysisEngineMetaData>
</analysisEngineDescription>
