<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
    <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
    <primitive>true</primitive>
    <annotatorImplementationName>org.madinlp.uima.KoreanSegmenter</annotatorImplementationName>
    <analysisEngineMetaData>
        <name>Madi Korean Segmenter</name>
        <description>Finds sentences, eojeols and tokens. Sentences and tokens that the document already has are kept, and only the rest of the text is segmented.</description>
        <vendor>Madi</vendor>
        <configurationParameters>
            <configurationParameter>
                <name>language</name>
                <description>Set to ko to analyse every document as Korean. Otherwise a document that is marked as another language is left alone.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>modelLocation</name>
                <description>A segmenter model to use in place of the shipped one: a path, a file: URL or classpath:/….</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>strictZoning</name>
                <description>Whether to leave out the text that lies in no zone.</description>
                <type>Boolean</type>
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
                <description>A user dictionary, whose entries are not split. Give the analyser the same one.</description>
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
            <configurationParameter>
                <name>writeSentence</name>
                <description>Whether to write sentences. If not, and the document has some, only they are tokenised.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>writeToken</name>
                <description>Whether to write tokens and eojeols.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>zoneTypes</name>
                <description>The annotation types, with their subtypes, whose edges no sentence crosses.</description>
                <type>String</type>
                <multiValued>true</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
        </configurationParameters>
        <configurationParameterSettings>
            <nameValuePair>
                <name>strictZoning</name>
                <value>
                    <boolean>false</boolean>
                </value>
            </nameValuePair>
            <nameValuePair>
                <name>writeSentence</name>
                <value>
                    <boolean>true</boolean>
                </value>
            </nameValuePair>
            <nameValuePair>
                <name>writeToken</name>
                <value>
                    <boolean>true</boolean>
                </value>
            </nameValuePair>
            <nameValuePair>
                <name>zoneTypes</name>
                <value>
                    <array>
                        <string>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Div</string>
                    </array>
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
                <inputs/>
                <outputs>
                    <type>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence</type>
                    <type>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</type>
                    <type>org.madinlp.uima.type.Eojeol</type>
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
