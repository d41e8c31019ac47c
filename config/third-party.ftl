Third-party notices

Tidemark is under the Apache License 2.0, which is in the file LICENSE. The command comes with
the libraries below, each as the unchanged jar that its authors published, with whatever licence
and notice files they put in it. Their licences are named as their authors name them.
The folder "licenses" has BSD texts that the jars lack. Those of zstd and ASM are there because
zstd-jni and ReflectASM contain them.
<#list dependencyMap as entry>
<#assign library = entry.getKey()/>

${library.artifactId}-${library.version}.jar
    ${library.name!library.artifactId} (${library.groupId})<#if library.url??>, ${library.url}</#if>
<#list library.licenses as licence>
    ${licence.name!}<#if licence.url??>, ${licence.url}</#if>
</#list>
</#list>
