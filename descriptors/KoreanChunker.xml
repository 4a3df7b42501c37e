<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
    <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
    <primitive>true</primitive>
    <annotatorImplementationName>org.madinlp.uima.KoreanChunker</annotatorImplementationName>
    <analysisEngineMetaData>
        <name>Madi Korean Chunker</name>
        <description>Writes a Chunk for each base noun phrase, without its last particle, so that a chunk may end inside a token. It needs no parser, and replaces earlier chunks.</description>
        <vendor>Madi</vendor>
        <configurationParameters>
            <configurationParameter>
                <name>language</name>
                <description>Set to ko to analyse every document as Korean. Otherwise a document that is marked as another language is left alone.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
        </configurationParameters>
        <configurationParameterSettings/>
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
                    <type>de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.Chunk</type>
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
