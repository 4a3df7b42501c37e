<?xml version="1.0" encoding="UTF-8"?>
<!-- Imports Madi's pipeline from its jar and overrides one parameter. -->
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>false</primitive>
  <delegateAnalysisEngineSpecifiers>
    <delegateAnalysisEngine key="Korean">
      <import name="org.madinlp.uima.descriptors.KoreanPipeline"/>
    </delegateAnalysisEngine>
  </delegateAnalysisEngineSpecifiers>
  <analysisEngineMetaData>
    <name>Korean with UD-style lemmas</name>
    <configurationParameters>
      <configurationParameter>
        <name>lemmaStyle</name>
        <type>String</type>
        <overrides>
          <parameter>Korean/lemmaStyle</parameter>
        </overrides>
      </configurationParameter>
    </configurationParameters>
    <configurationParameterSettings>
      <nameValuePair>
        <name>lemmaStyle</name>
        <value>
          <string>ud</string>
        </value>
      </nameValuePair>
    </configurationParameterSettings>
    <flowConstraints>
      <fixedFlow>
        <node>Korean</node>
      </fixedFlow>
    </flowConstraints>
  </analysisEngineMetaData>
</analysisEngineDescription>
