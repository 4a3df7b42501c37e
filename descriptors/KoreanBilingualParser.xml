<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
    <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
    <primitive>true</primitive>
    <annotatorImplementationName>org.madinlp.uima.KoreanBilingualParser</annotatorImplementationName>
    <analysisEngineMetaData>
        <name>Madi Korean Bilingual Parser</name>
        <description>Parses the sentences of a Korean view together with those of an English view, which it pairs in order. It writes Korean constituents, English dependencies and the alignment, in place of any that they had. English sentences, tokens and tags are added where they are missing.</description>
        <vendor>Madi</vendor>
        <configurationParameters>
            <configurationParameter>
                <name>englishModelLocation</name>
                <description>An English parser model to use in place of the shipped one.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>englishView</name>
                <description>The name of the English view. If unset, the first marked en.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>headSpanFilter</name>
                <description>Whether to keep only the Korean phrases that match an English head with its dependents.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>koreanView</name>
                <description>The name of the Korean view. If unset, the first marked ko, or else the first unmarked.</description>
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
                <name>links</name>
                <description>The word links to choose from: the intersection or the union of both directions.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>modelLocation</name>
                <description>A Korean grammar to use in place of the shipped one: a path, a file: URL or classpath:/….</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>translationModelLocation</name>
                <description>A translation model to use in place of the shipped one.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>writePennTree</name>
                <description>Whether to write a Korean PennTree too, whose leaves are morphemes.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
        </configurationParameters>
        <configurationParameterSettings>
            <nameValuePair>
                <name>headSpanFilter</name>
                <value>
                    <boolean>false</boolean>
                </value>
            </nameValuePair>
            <nameValuePair>
                <name>links</name>
                <value>
                    <string>intersection</string>
                </value>
            </nameValuePair>
            <nameValuePair>
                <name>writePennTree</name>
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
                    <type>de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent</type>
                    <type>de.tudarmstadt.ukp.dkpro.core.api.syntax.type.PennTree</type>
                    <type>de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency</type>
                    <type>org.madinlp.uima.type.Alignment</type>
                    <type>de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagsetDescription</type>
                </outputs>
                <languagesSupported>
                    <language>ko</language>
                    <language>en</language>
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
