<?xml version="1.0" encoding="UTF-8"?>
<typeSystemDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <name>MadiTypes</name>
  <description>All that Madi's engines read and write: DKPro Core's types, and a few of Madi's own.</description>
  <imports>
    <import name="desc.type.metadata"/>
    <import name="desc.type.metadata_customized"/>
    <import name="desc.type.LexicalUnits"/>
    <import name="desc.type.LexicalUnits_customized"/>
    <import name="desc.type.POS"/>
    <import name="desc.type.Morpheme"/>
    <import name="desc.type.Dependency"/>
    <import name="desc.type.Constituency"/>
    <import name="desc.type.Chunks"/>
    <import name="desc.type.PennTree"/>
    <import name="desc.type.Semantics"/>
    <import name="desc.type.NamedEntity"/>
  </imports>
  <types>
    <typeDescription>
      <name>org.madinlp.uima.type.Eojeol</name>
      <description>A run of tokens with no space between them: the unit of Korean spelling.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
    </typeDescription>
    <typeDescription>
      <name>org.madinlp.uima.type.KoreanMorpheme</name>
      <description>A morpheme of a token, with its Sejong tag in morphTag. Neighbours may share characters.</description>
      <supertypeName>de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.Morpheme</supertypeName>
      <features>
        <featureDescription>
          <name>form</name>
          <description>The normalised base form, which may differ from the covered text.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>order</name>
          <description>The position in its token, from 0. Offsets cannot tell, since spans may be equal.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.madinlp.uima.type.RefinedMorpheme</name>
      <description>One or more morphemes of a token, merged to a coarser granularity.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>form</name>
          <description>The merged form.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>morphTag</name>
          <description>The Sejong tag of the whole.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>order</name>
          <description>The position in its token, from 0. Offsets cannot tell, since spans may be equal.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>granularity</name>
          <description>How far morphemes were merged: NONE, PUNC, MERG, CONT or FUNC.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.madinlp.uima.type.Alignment</name>
      <description>A word, phrase or sentence that has a translation in the other language's view.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>counterpartText</name>
          <description>The translation.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>counterpartView</name>
          <description>The name of the view that has the translation.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>counterpartBegin</name>
          <description>Where the translation begins in its view.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>counterpartEnd</name>
          <description>Where the translation ends in its view, exclusive.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>level</name>
          <description>What is aligned: word, phrase or sentence; or part, for a further word of a compound.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>search</name>
          <description>How the sentences were parsed: exact or pruned if together, and separate if each alone.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.madinlp.uima.type.EntityValue</name>
      <description>The value of the date, time or quantity whose NamedEntity has the same span.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>value</name>
          <description>A date, time or duration in ISO 8601, or an exact number.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>unit</name>
          <description>What the number counts, if the text says.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.madinlp.uima.type.KoreanEvent</name>
      <description>What a SemPred cannot hold. It has the same span.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>predicate</name>
          <description>The SemPred, whose category is the lemma.</description>
          <rangeTypeName>de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemPred</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>negated</name>
          <description>Whether the event is denied.</description>
          <rangeTypeName>uima.cas.Boolean</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>modality</name>
          <description>One of obligation, prohibition, possibility, intention, desire and request, or none.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>droppedSubject</name>
          <description>Whether the sentence names no subject for it.</description>
          <rangeTypeName>uima.cas.Boolean</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>arguments</name>
          <description>A phrase for each link of the SemPred, in the same order.</description>
          <rangeTypeName>uima.cas.FSArray</rangeTypeName>
          <elementType>org.madinlp.uima.type.ArgumentPhrase</elementType>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.madinlp.uima.type.ArgumentPhrase</name>
      <description>The whole phrase of an argument of one KoreanEvent, with its particle.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>role</name>
          <description>Its case, such as NOM or ACC.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>head</name>
          <description>The SemArg over the token that heads it.</description>
          <rangeTypeName>de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemArg</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>marking</name>
          <description>How the text shows the case: particle, topic, bare or relative.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>shared</name>
          <description>Whether it stands in another clause.</description>
          <rangeTypeName>uima.cas.Boolean</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
  </types>
</typeSystemDescription>
