<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
    <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
    <primitive>true</primitive>
    <annotatorImplementationName>org.madinlp.uima.KoreanNamedEntityRecognizer</annotatorImplementationName>
    <analysisEngineMetaData>
        <name>Madi Korean Named Entity Recognizer</name>
        <description>Writes a NamedEntity for each name, date, time and quantity, and an EntityValue where the text settles one. An entity may begin and end inside a token. It needs no parser, and replaces earlier entities.</description>
        <vendor>Madi</vendor>
        <configurationParameters>
            <configurationParameter>
                <name>NamedEntityMappingLocation</name>
                <description>A file that maps types of entities to NamedEntity subtypes, in place of the shipped one.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>language</name>
                <description>Set to ko to analyse every document as Korean. Otherwise a document that is marked as another language is left alone.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>mappingEnabled</name>
                <description>Whether an entity gets a subtype, such as Person.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>modelLocation</name>
                <description>An entity model to use in place of the shipped one: a path, a file: URL or classpath:/….</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>userDictionaryEncoding</name>
                <description>The encoding of the user dictionaries. If unset, that of each is detected.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>userDictionaryLocation</name>
                <description>A user dictionary, whose entity types win over the model. Give the analyser the same one.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>userDictionaryLocations</name>
                <description>Several user dictionaries, which are read together with any in userDictionaryLocation.</description>
                <type>String</type>
                <multiValued>true</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
        </configurationParameters>
        <configurationParameterSettings>
            <nameValuePair>
                <name>mappingEnabled</name>
                <value>
                    <boolean>true</boolean>
                </value>
            </nameValuePair>
        </configurationParameterSettings>
        <typeSystemDescription>
            <imports>
                <import name="org.madinlp.uima.type.MadiTypes"/>
            </imports>
        </typeSystemDescription>
        <capabilities>
            <capability>
                <inputs>
                    <type>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence</type>
                    <type>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</type>
                    <type>org.madinlp.uima.type.KoreanMorpheme</type>
                </inputs>
                <outputs>
                    <type>de.tudarmstadt.ukp.dkpro.core.api.ner.type.NamedEntity</type>
                    <type>org.madinlp.uima.type.EntityValue</type>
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
