<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
    <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
    <primitive>true</primitive>
    <annotatorImplementationName>org.madinlp.uima.KoreanPosRefiner</annotatorImplementationName>
    <analysisEngineMetaData>
        <name>Madi Korean POS Refiner</name>
        <description>Merges each token's morphemes to a coarser granularity (Park et al. 2013). The fine morphemes stay, and the refined ones are added beside them.</description>
        <vendor>Madi</vendor>
        <configurationParameters>
            <configurationParameter>
                <name>granularity</name>
                <description>How far to merge: none, punc, merg, cont or func. Each level includes the earlier ones.</description>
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
        </configurationParameters>
        <configurationParameterSettings>
            <nameValuePair>
                <name>granularity</name>
                <value>
                    <string>func</string>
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
                    <type>org.madinlp.uima.type.RefinedMorpheme</type>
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
